import type { Conversation, MyConversation } from '@rookery/protocol';
import { mayRun } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { Images, LogOut, Pencil, Search, Star, StarOff, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Confirm,
  Dialog,
  Form,
  Hint,
  List,
  Row,
  RowLink,
  Slot,
  toastError,
  useMe,
} from '../../platform/index.ts';
import { type ConversationDetails, ConversationFields } from './conversation-fields.tsx';
import { ConversationAvatar, usePartnerOf, useTitleOf } from './identity.tsx';
import { Members } from './members.tsx';
import styles from './panel.module.css';
import { Profile } from './profile-card.tsx';

const kinds = {
  public: 'Channel, open to everyone',
  private: 'Private conversation',
  direct: 'Direct conversation',
  managed: 'Its members follow the roster',
};

export function Info({ conversation }: { conversation: MyConversation }): ReactNode {
  const partner = usePartnerOf()(conversation);
  const title = useTitleOf()(conversation);
  const canRun = mayRun(useMe(), conversation);
  const [isEditing, setEditing] = useState(false);

  function toggleFavourite(): void {
    const body = { favourite: !conversation.favourite };
    api('PUT /api/groups/:id/favourite', { params: { id: conversation.id }, body }).catch(
      toastError,
    );
  }

  return (
    <>
      {partner ? (
        <Profile user={partner} />
      ) : (
        <div className={styles.hero}>
          <ConversationAvatar conversation={conversation} size="xl" />
          <h3>{title}</h3>
          <Hint>{kinds[conversation.type]}</Hint>
          {conversation.description && <p dir="auto">{conversation.description}</p>}
        </div>
      )}
      <List>
        <Row
          leading={conversation.favourite ? <StarOff /> : <Star />}
          title={conversation.favourite ? 'Remove from favourites' : 'Add to favourites'}
          onPress={toggleFavourite}
        />
        <RowLink
          to="/search"
          search={{ in: conversation.id }}
          leading={<Search />}
          title="Search messages"
        />
        <RowLink
          to="/c/$id"
          params={{ id: String(conversation.id) }}
          search={{ panel: 'files' }}
          replace
          leading={<Images />}
          title="Photos and files"
        />
        {canRun && (
          <Row leading={<Pencil />} title="Edit details" onPress={() => setEditing(true)} />
        )}
      </List>
      <Slot name="conversationInfo" props={{ conversation }} />
      {conversation.type !== 'direct' && <Members conversation={conversation} />}
      <LeaveOrDelete conversation={conversation} />
      {isEditing && <EditDetails conversation={conversation} onClose={() => setEditing(false)} />}
    </>
  );
}

function EditDetails({
  conversation,
  onClose,
}: {
  conversation: Conversation;
  onClose: () => void;
}): ReactNode {
  const [details, setDetails] = useState<ConversationDetails>(conversation);
  const isChannel = conversation.type === 'public';

  async function save(): Promise<void> {
    const { name, description, readOnly } = details;
    const body = { name, description, readOnly: isChannel ? readOnly : undefined };
    await api('PATCH /api/groups/:id', { params: { id: conversation.id }, body });
    onClose();
  }

  return (
    <Dialog title="Edit details" onClose={onClose}>
      <Form onSubmit={save} submitLabel="Save" onCancel={onClose}>
        <ConversationFields isChannel={isChannel} value={details} onChange={setDetails} />
      </Form>
    </Dialog>
  );
}

function LeaveOrDelete({ conversation }: { conversation: Conversation }): ReactNode {
  const me = useMe();
  const navigate = useNavigate();
  const [asking, setAsking] = useState<'leave' | 'delete'>();
  const params = { id: conversation.id, userId: me.id };
  const isChannel = conversation.type === 'public';
  const goHome = (): Promise<void> => navigate({ to: '/', replace: true });
  const onClose = (): void => setAsking(undefined);

  return (
    <>
      <List>
        {(conversation.type === 'private' || (isChannel && !conversation.isDefault)) && (
          <Row
            isDanger
            leading={<LogOut />}
            title={isChannel ? 'Leave channel' : 'Leave conversation'}
            onPress={() => setAsking('leave')}
          />
        )}
        {mayRun(me, conversation) && !conversation.isDefault && (
          <Row
            isDanger
            leading={<Trash2 />}
            title={isChannel ? 'Delete channel' : 'Delete conversation'}
            onPress={() => setAsking('delete')}
          />
        )}
      </List>
      {asking === 'leave' && (
        <Confirm
          title={`Leave ${conversation.name}?`}
          confirmLabel="Leave"
          onClose={onClose}
          onConfirm={() => api('DELETE /api/groups/:id/members/:userId', { params }).then(goHome)}
        >
          You will no longer see its messages.
          {isChannel && ' You can rejoin it under New chat.'}
          {conversation.ownerId === me.id && ' Whoever has been in it longest becomes the owner.'}
        </Confirm>
      )}
      {asking === 'delete' && (
        <Confirm
          title={`Delete ${conversation.name}?`}
          confirmLabel="Delete"
          onClose={onClose}
          onConfirm={() => api('DELETE /api/groups/:id', { params }).then(goHome)}
        >
          Its messages and files will be gone for everyone. This cannot be undone.
        </Confirm>
      )}
    </>
  );
}
