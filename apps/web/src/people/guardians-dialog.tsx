import { type ReactNode, useState } from 'react';
import { api, Dialog, Form, Hint, refetch } from '../platform/index.ts';
import { PeoplePicker } from './people-picker.tsx';

/** Leads the key of every query that shows who is whose guardian. */
export const familiesKey = ['families'];

interface Props {
  child: { id: number; name: string; guardianIds: number[] };
  onClose: () => void;
}

export function GuardiansDialog({ child, onClose }: Props): ReactNode {
  const [guardianIds, setGuardianIds] = useState(child.guardianIds);

  async function save(): Promise<void> {
    await api('PUT /api/users/:id/guardians', { params: { id: child.id }, body: { guardianIds } });
    await refetch(familiesKey);
    onClose();
  }

  return (
    <Dialog title={`Guardians of ${child.name}`} onClose={onClose}>
      <Form onSubmit={save} submitLabel="Save guardians" onCancel={onClose}>
        <PeoplePicker
          label="Guardians"
          among={{ excludeBots: true, excludeChildren: true }}
          selectedIds={guardianIds}
          onChange={setGuardianIds}
        />
        <Hint>Guardians join the child’s team conversations, and answer for them.</Hint>
      </Form>
    </Dialog>
  );
}
