import type { CommandBody, Poll } from '@rookery/protocol';
import type { Credential } from '../../platform/index.ts';
import type { Author } from '../messages/post.ts';

/** A message on its way to be stored, with who sent it. */
export interface Outgoing extends Credential, Author {
  clientId: string | null;
  /** As it was typed. */
  content: string;
  replyToId: number | undefined;
  threadId: number | undefined;
  alsoInConversation: boolean;
  /** It is a copy of another message, whose mentions have been resolved and notify nobody again. */
  forwarded: true | undefined;
  uploadIds: number[];
  poll: Poll | undefined;
}

export type Sendable = CommandBody<'message:send'> & { forwarded?: true };

export function outgoing(
  { userId, sessionId }: Credential,
  { groupId, clientId, content, replyToId, uploadIds = [], poll, ...rest }: Sendable,
): Outgoing {
  return {
    userId,
    sessionId,
    groupId,
    clientId: clientId ?? null,
    content,
    replyToId: replyToId ?? undefined,
    threadId: rest.threadId ?? undefined,
    alsoInConversation: rest.alsoInConversation ?? false,
    forwarded: rest.forwarded,
    uploadIds,
    poll: poll && {
      ...poll,
      closed: false,
      options: poll.options.map((text) => ({ text, voterIds: [] })),
    },
  };
}

/** What a repeat of a send has in common with the first attempt. */
export function attemptKey({ userId, clientId }: Pick<Outgoing, 'userId' | 'clientId'>): string {
  return `${userId}:${clientId}`;
}

export function attemptsOf(batch: Outgoing[]): Pick<Outgoing, 'userId' | 'clientId'>[] {
  return batch
    .filter(({ clientId }) => clientId)
    .map(({ userId, clientId }) => ({ userId, clientId }));
}

/** Each session that sends, once for each conversation that it sends to. */
export function authorsOf(batch: Outgoing[]): (Credential & Author)[] {
  const authors = new Map<string, Credential & Author>();
  for (const { userId, sessionId, groupId } of batch) {
    authors.set(`${sessionId}:${groupId}`, { userId, sessionId, groupId });
  }
  return [...authors.values()];
}
