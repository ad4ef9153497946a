import type { Duty } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { PeoplePicker } from '../../people/index.ts';
import { api, Dialog, Form, useSnapshot } from '../../platform/index.ts';
import { useTeams } from '../../teams/index.ts';
import { refetchSchedule } from '../live.tsx';

export function GiveDialog({
  duty,
  teamIds,
  onClose,
}: {
  duty: Duty;
  teamIds: number[];
  onClose: () => void;
}): ReactNode {
  // A team's conversation holds its players and their guardians, who are the ones to ask.
  const team = useTeams().data?.userGroups.find(
    ({ id }) => teamIds.length === 1 && id === teamIds[0],
  );
  const conversation = useSnapshot(({ groups }) => groups.find(({ id }) => id === team?.groupId));
  const [userIds, setUserIds] = useState<number[]>([]);

  async function give(): Promise<void> {
    for (const userId of userIds) {
      await api('PUT /api/schedule/duties/:id/places/:userId', { params: { id: duty.id, userId } });
    }
    await refetchSchedule();
    onClose();
  }

  return (
    <Dialog title={duty.title} onClose={onClose}>
      <Form
        submitLabel="Give and tell them"
        isDisabled={userIds.length === 0}
        onSubmit={give}
        onCancel={onClose}
      >
        <PeoplePicker
          label="People"
          among={{ within: conversation, excludeBots: true }}
          selectedIds={userIds}
          onChange={setUserIds}
        />
      </Form>
    </Dialog>
  );
}
