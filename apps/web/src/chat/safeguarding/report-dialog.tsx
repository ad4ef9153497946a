import { limits } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import {
  api,
  Dialog,
  Form,
  Hint,
  nameOf,
  TextField,
  toast,
  useUsers,
} from '../../platform/index.ts';
import { listNames } from './names.ts';
import { officersQuery } from './queries.ts';

interface Props {
  userId: number;
  messageId?: number;
  onClose: () => void;
}

export function ReportDialog({ userId, messageId, onClose }: Props): ReactNode {
  const users = useUsers();
  const [reason, setReason] = useState('');
  const officerIds = useQuery(officersQuery).data?.userIds.filter((id) => id !== userId);
  const name = nameOf(users.get(userId));

  async function send(): Promise<void> {
    const { isDelivered } = await api('POST /api/reports', { body: { messageId, userId, reason } });
    toast(
      isDelivered
        ? 'Your report is sent. You will hear the outcome in your inbox.'
        : 'Your report is kept, but there is no other officer to read it yet. Please tell someone you trust.',
    );
    onClose();
  }

  return (
    <Dialog title={messageId ? 'Report this message' : `Report ${name}`} onClose={onClose}>
      <Form onSubmit={send} submitLabel="Send report" onCancel={onClose}>
        <TextField
          label="What is wrong?"
          rows={3}
          isRequired
          maxLength={limits.reportCharacters}
          value={reason}
          onChange={setReason}
        />
        <Hint>
          {officerIds &&
            `This goes to ${officerIds.length > 0 ? listNames(officerIds, users) : 'the admins'}${messageId ? ', with a copy of the message' : ''}. `}
          {name} will not be told who sent it. If someone is in danger now, call the emergency
          services.
        </Hint>
      </Form>
    </Dialog>
  );
}
