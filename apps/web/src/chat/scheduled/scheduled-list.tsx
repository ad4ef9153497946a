import { type ScheduledMessage, spellMentions } from '@rookery/protocol';
import { Clock3, Copy, Send, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Dialog,
  fullTime,
  List,
  Menu,
  MenuItem,
  nameOf,
  Row,
  toastError,
  useUsers,
} from '../../platform/index.ts';
import { copyText } from '../messages/summary.ts';
import { TimeDialog } from './time-dialog.tsx';

interface Props {
  scheduled: ScheduledMessage[];
  onClose: () => void;
}

function move(id: number, sendAt: string): Promise<unknown> {
  return api('PATCH /api/scheduled-messages/:id', { params: { id }, body: { sendAt } });
}

function remove(id: number): Promise<unknown> {
  return api('DELETE /api/scheduled-messages/:id', { params: { id } });
}

/** It has passed by any clock, however wrong the device's may be. */
const AT_ONCE = '2000-01-01T00:00:00Z';

export function ScheduledList({ scheduled, onClose }: Props): ReactNode {
  const users = useUsers();
  const [moving, setMoving] = useState<ScheduledMessage>();
  if (moving) {
    return (
      <TimeDialog
        initial={moving.sendAt}
        onChoose={(sendAt) => move(moving.id, sendAt)}
        onClose={() => setMoving(undefined)}
      />
    );
  }
  return (
    <Dialog title="Scheduled messages" onClose={onClose}>
      <List>
        {scheduled.map((one) => (
          <Row
            key={one.id}
            title={spellMentions(one.content, (id) => nameOf(users.get(id)))}
            description={one.refusal ? `Not sent: ${one.refusal}` : fullTime(one.sendAt)}
            actions={
              <Menu label="Scheduled message actions">
                <MenuItem icon={Send} onAction={() => move(one.id, AT_ONCE).catch(toastError)}>
                  Send now
                </MenuItem>
                <MenuItem icon={Clock3} onAction={() => setMoving(one)}>
                  Change time
                </MenuItem>
                <MenuItem icon={Copy} onAction={() => copyText(one.content, users)}>
                  Copy text
                </MenuItem>
                <MenuItem icon={Trash2} isDanger onAction={() => remove(one.id).catch(toastError)}>
                  Delete
                </MenuItem>
              </Menu>
            }
          />
        ))}
      </List>
    </Dialog>
  );
}
