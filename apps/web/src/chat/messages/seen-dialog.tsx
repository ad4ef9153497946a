import type { Conversation, Message } from '@rookery/protocol';
import type { ReactNode } from 'react';
import {
  Avatar,
  Dialog,
  fullTime,
  Hint,
  List,
  nameOf,
  Row,
  Section,
  useUsers,
} from '../../platform/index.ts';
import { useReaderIds } from './seen.tsx';

const SHOWN = 200;

interface Props {
  conversation: Conversation;
  message: Message;
  onClose: () => void;
}

/** Who voted, who reacted and who has seen a message. */
export function SeenDialog({ conversation, message, onClose }: Props): ReactNode {
  const users = useUsers();
  const lists = [
    ...(message.poll?.options ?? []).map(({ text, voterIds }, index) => ({
      key: `option-${index}`,
      title: text,
      ids: voterIds,
    })),
    ...(message.reactions ?? []).map(({ emoji, userIds }) => ({
      key: emoji,
      title: emoji,
      ids: userIds,
    })),
    { key: 'seen', title: 'Seen by', ids: useReaderIds(conversation, message) },
  ];

  return (
    <Dialog title="Message info" size="sm" onClose={onClose}>
      <Hint>Sent {fullTime(message.createdAt)}</Hint>
      {lists.map(({ key, title, ids }) => (
        <Section key={key} title={title} action={<Hint>{ids.length || 'Nobody yet'}</Hint>}>
          <List label={title}>
            {ids.slice(0, SHOWN).map((id) => (
              <Row
                key={id}
                leading={<Avatar user={users.get(id)} size="sm" />}
                title={nameOf(users.get(id))}
              />
            ))}
          </List>
          {ids.length > SHOWN && <Hint>and {ids.length - SHOWN} more</Hint>}
        </Section>
      ))}
    </Dialog>
  );
}
