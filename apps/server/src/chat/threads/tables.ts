export interface ThreadFollow {
  groupId: number;
  userId: number;
  threadId: number;
  following: boolean;
  lastReadId: number;
  /** A copy for each follower, so that their unread threads are found without visiting the rest. */
  lastReplyId: number;
}

declare module '../../platform/database/tables.ts' {
  interface Tables {
    threadFollows: TenantRow & ThreadFollow;
    replyRuns: TenantRow & { groupId: number; firstId: number; lastId: number; length: number };
  }
}
