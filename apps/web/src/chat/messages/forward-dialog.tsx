import { randomUuid } from '@rookery/client';
import { type Message, type MyConversation, matchesName, mayPost } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import {
  api,
  Dialog,
  Form,
  Hint,
  List,
  Row,
  SearchField,
  toast,
  useMe,
  useSnapshot,
} from '../../platform/index.ts';
import { ConversationAvatar, useTitleOf } from '../conversations/identity.tsx';
import { byActivity } from '../conversations/views.ts';
import { Quote } from './quote.tsx';

const SHOWN = 8;

interface Props {
  message: Message;
  onClose: () => void;
}

export function ForwardDialog({ message, onClose }: Props): ReactNode {
  const me = useMe();
  const titleOf = useTitleOf();
  const [query, setQuery] = useState('');
  // The id belongs to the choice, so that trying again after a lost answer sends no second copy.
  const [chosen, choose] = useState<{ to: MyConversation; clientId: string }>();
  const matches = useSnapshot(({ groups }) => groups)
    .filter((one) => mayPost(me, one) && matchesName(titleOf(one), query))
    .sort(byActivity);

  if (chosen) {
    const { to, clientId } = chosen;
    const forward = async (): Promise<void> => {
      const request = { params: { id: message.id }, body: { groupId: to.id, clientId } };
      await api('POST /api/messages/:id/forward', request);
      toast(`Forwarded to ${titleOf(to)}`);
      onClose();
    };
    return (
      <Dialog title={`Forward to ${titleOf(to)}?`} size="sm" onClose={onClose}>
        <Form onSubmit={forward} submitLabel="Forward" onCancel={() => choose(undefined)}>
          <Quote groupId={message.groupId} messageId={message.id} />
          <Hint>It is sent in your name, and does not say who wrote it.</Hint>
        </Form>
      </Dialog>
    );
  }
  return (
    <Dialog title="Forward to" size="sm" onClose={onClose}>
      <SearchField label="Search conversations" value={query} onChange={setQuery} />
      <List label="Conversations">
        {matches.slice(0, SHOWN).map((to) => (
          <Row
            key={to.id}
            leading={<ConversationAvatar conversation={to} />}
            title={titleOf(to)}
            onPress={() => choose({ to, clientId: randomUuid() })}
          />
        ))}
      </List>
      {matches.length === 0 && <Hint>No conversation has that name.</Hint>}
    </Dialog>
  );
}
