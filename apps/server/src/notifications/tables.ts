import type { Notice, Phrase, QuietHours } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    notices: TenantRow & {
      userId: number;
      id: number;
      key: string;
      kind: Notice['kind'];
      /** Null where an older release wrote the row. */
      titlePhrase: Json<Phrase | null>;
      bodyPhrase: Json<Phrase | null>;
      /** The phrases in English, for the release before. */
      title: string;
      body: string;
      url: string;
      start: string | null;
      /** `new` until it is handed to push, or to mail for someone who has no push. */
      delivery: Generated<'new' | 'mail' | 'done'>;
      createdAt: Generated<Date>;
      expiresAt: Date | null;
      readAt: Date | null;
    };
    notificationSettings: TenantRow & {
      userId: number;
      /** Null stands for the workspace's. */
      timeZone: string | null;
      quietHours: Json<QuietHours | null>;
      byMail: Generated<boolean>;
      /** Messages up to this one have had their chance of a digest. */
      digestedId: Generated<number>;
    };
    notificationLevels: TenantRow & {
      userId: number;
      groupId: number;
      level: 'mentions' | 'muted';
      until: Date | null;
    };
  }
}
