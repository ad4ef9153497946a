import type { Draft, Message, RequestOf } from '@rookery/protocol';
import type { Backdate } from './clock.ts';
import type { Person } from './club.ts';

type Extras = Omit<Draft, 'content'> & { picture?: File };

export type Say = (
  minutesAgo: number,
  who: Person,
  text: string,
  extras?: Extras,
) => Promise<Message>;

/** A way to speak in one conversation. */
export function voiceIn(groupId: number, backdate: Backdate): Say {
  return async (minutesAgo, { api }, content, { picture, ...extras } = {}) => {
    const uploadIds = picture && [(await api('POST /api/uploads', { file: picture })).upload.id];
    const { message } = await api('POST /api/messages/group/:groupId', {
      params: { groupId },
      body: { content, uploadIds, ...extras },
    });
    await backdate(minutesAgo);
    return message;
  };
}

export async function startChat(
  { api }: Person,
  body: RequestOf<'POST /api/groups'>['body'],
  others: Person[] = [],
): Promise<number> {
  const memberIds = others.map(({ id }) => id);
  return (await api('POST /api/groups', { body: { ...body, memberIds } })).group.id;
}

export async function react({ id }: Message, emoji: string, people: Person[]): Promise<void> {
  for (const { api } of people) {
    await api('PUT /api/messages/:id/reactions/:emoji', { params: { id, emoji } });
  }
}

export async function vote({ id }: Message, option: number, people: Person[]): Promise<void> {
  for (const { api } of people) {
    await api('PUT /api/messages/:id/vote', { params: { id }, body: { options: [option] } });
  }
}

export async function readUpTo({ id, groupId }: Message, people: Person[]): Promise<void> {
  for (const { api } of people) {
    await api('PUT /api/groups/:id/read', { params: { id: groupId }, body: { messageId: id } });
  }
}
