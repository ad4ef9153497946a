import type { Conversation, MyConversation } from '@rookery/protocol';
import { mayRun } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { LogOut, Pencil, Search, Star, StarOff, Trash2 } from 'lucide-react';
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
  private: 'Private group',
  direct: 'Direct conversation',
  managed: 'Its members follow the roster',
};

export function Info({ group }: { group: MyConversation }): ReactNode {
  const partner = usePartnerOf()(group);
  const title = useTitleOf()(group);
  const canRun = mayRun(useMe(), group);
  const [isEditing, setEditing] = useState(false);

  function toggleFavourite(): void {
    const body = { favourite: !group.favourite };
    api('PUT /api/groups/:id/favourite', { params: { id: group.id }, body }).catch(toastError);
  }

  return (
    <>
      {partner ? (
        <Profile user={partner} />
      ) : (
        <div className={styles.hero}>
          <ConversationAvatar group={group} size="xl" />
          <h3>{title}</h3>
          <Hint>{kinds[group.type]}</Hint>
          {group.description && <p dir="auto">{group.description}</p>}
        </div>
      )}
      <List>
        <Row
          leading={group.favourite ? <StarOff /> : <Star />}
          title={group.favourite ? 'Remove from favourites' : 'Add to favourites'}
          onPress={toggleFavourite}
        />
        <RowLink
          to="/search"
          search={{ in: group.id }}
          leading={<Search />}
          title="Search messages"
        />
        {canRun && (
          <Row leading={<Pencil />} title="Edit details" onPress={() => setEditing(true)} />
        )}
      </List>
      <Slot name="conversationInfo" props={{ group }} />
      {group.type !== 'direct' && <Members group={group} />}
      <Exits group={group} />
      {isEditing && <EditDetails group={group} onClose={() => setEditing(false)} />}
    </>
  );
}

function EditDetails({ group, onClose }: { group: Conversation; onClose: () => void }): ReactNode {
  const [details, setDetails] = useState<ConversationDetails>(group);
  const isChannel = group.type === 'public';

  async function save(): Promise<void> {
    const { name, description, readOnly } = details;
    const body = { name, description, readOnly: isChannel ? readOnly : undefined };
    await api('PATCH /api/groups/:id', { params: { id: group.id }, body });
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

function Exits({ group }: { group: Conversation }): ReactNode {
  const me = useMe();
  const navigate = useNavigate();
  const [asking, setAsking] = useState<'leave' | 'delete'>();
  const params = { id: group.id, userId: me.id };
  const goHome = (): Promise<void> => navigate({ to: '/', replace: true });
  const onClose = (): void => setAsking(undefined);

  return (
    <>
      <List>
        {group.type === 'private' && (
          <Row
            isDanger
            leading={<LogOut />}
            title="Leave group"
            onPress={() => setAsking('leave')}
          />
        )}
        {mayRun(me, group) && !group.isDefault && (
          <Row
            isDanger
            leading={<Trash2 />}
            title={group.type === 'public' ? 'Delete channel' : 'Delete group'}
            onPress={() => setAsking('delete')}
          />
        )}
      </List>
      {asking === 'leave' && (
        <Confirm
          title={`Leave ${group.name}?`}
          confirmLabel="Leave"
          onClose={onClose}
          onConfirm={() => api('DELETE /api/groups/:id/members/:userId', { params }).then(goHome)}
        >
          You will no longer see its messages.
          {group.ownerId === me.id && ' Whoever has been in it longest becomes the owner.'}
        </Confirm>
      )}
      {asking === 'delete' && (
        <Confirm
          title={`Delete ${group.name}?`}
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
