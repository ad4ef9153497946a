import { limits } from '@rookery/protocol';
import type { ReactNode } from 'react';
import {
  Avatar,
  Dialog,
  Form,
  Hint,
  List,
  nameOf,
  Row,
  useMe,
  useUsers,
} from '../../platform/index.ts';
import type { Question } from './ask.ts';
import { listNames } from './names.ts';

export function GuardianOffer({
  missing,
  answer,
  onClose,
}: Question & { onClose: () => void }): ReactNode {
  const users = useUsers();
  const myId = useMe().id;
  const minorIds = missing.map(({ minorId }) => minorId);
  const aloneIds = missing.flatMap((one) => (one.guardianIds.length === 0 ? one.minorId : []));
  const guardianIds = [...new Set(missing.flatMap((one) => one.guardianIds))];
  const wardsOf = (id: number): number[] =>
    missing.flatMap((one) => (one.guardianIds.includes(id) ? one.minorId : []));

  function areUnderAge(ids: number[]): string {
    if (ids.length > 1) return `${listNames(ids, users)} are under 18`;
    return ids[0] === myId ? 'You are under 18' : `${listNames(ids, users)} is under 18`;
  }

  if (aloneIds.length > 0) {
    return (
      <Dialog title="A guardian is needed" size="sm" onClose={onClose}>
        <Form submitLabel="OK" isWide onSubmit={onClose}>
          <p>
            {areUnderAge(aloneIds)}, with no guardian here who can sign in. Ask a manager to link
            one first.
          </p>
        </Form>
      </Dialog>
    );
  }
  return (
    <Dialog title="Include a guardian?" size="sm" onClose={onClose}>
      <Form
        submitLabel={guardianIds.length > 1 ? 'Include them' : 'Include guardian'}
        onSubmit={() => answer(true)}
        onCancel={onClose}
      >
        <p>{areUnderAge(minorIds)}, so a conversation with an adult needs a guardian in it.</p>
        <List label="Guardians">
          {guardianIds
            .flatMap((id) => users.get(id) ?? [])
            .map((guardian) => (
              <Row
                key={guardian.id}
                leading={<Avatar user={guardian} />}
                title={nameOf(guardian)}
                description={`Guardian of ${listNames(wardsOf(guardian.id), users)}`}
              />
            ))}
        </List>
        <Hint>
          The welfare officers can read edited and deleted messages there for {limits.copyDays}{' '}
          days.
        </Hint>
      </Form>
    </Dialog>
  );
}
