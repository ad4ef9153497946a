import type { User } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { Ban, Flag } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, Confirm, Inline, nameOf, toastError, useMe } from '../../platform/index.ts';
import { blocksQuery, setBlocked } from './queries.ts';
import { ReportDialog } from './report-dialog.tsx';

/** Blocks or reports the person on a profile card. */
export function PersonActions({ user }: { user: User }): ReactNode {
  const myId = useMe().id;
  const isBlocked = useQuery(blocksQuery).data?.userIds.includes(user.id);
  const [asking, setAsking] = useState<'block' | 'report'>();
  const onClose = (): void => setAsking(undefined);
  if (user.id === myId || user.status === 'deleted') return null;

  return (
    <Inline>
      <Button
        variant="ghost"
        size="sm"
        icon={Ban}
        onPress={() =>
          isBlocked ? setBlocked(user.id, false).catch(toastError) : setAsking('block')
        }
      >
        {isBlocked ? 'Unblock' : 'Block'}
      </Button>
      <Button variant="ghost" size="sm" icon={Flag} onPress={() => setAsking('report')}>
        Report
      </Button>
      {asking === 'report' && <ReportDialog userId={user.id} onClose={onClose} />}
      {asking === 'block' && (
        <Confirm
          title={`Block ${nameOf(user)}?`}
          confirmLabel="Block"
          onConfirm={() => setBlocked(user.id, true)}
          onClose={onClose}
        >
          They will not be able to send you direct messages, mention you or add you to
          conversations. You will still see what they write in those that you share.
        </Confirm>
      )}
    </Inline>
  );
}
