import type { Duty, EventDetail } from '@rookery/protocol';
import { Car, ClipboardList, Pencil, Trash2, UserPlus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  Avatar,
  api,
  Button,
  Card,
  Confirm,
  IconButton,
  IconTile,
  Inline,
  List,
  Menu,
  MenuItem,
  nameOf,
  Row,
  Section,
  useMe,
  useUsers,
} from '../../platform/index.ts';
import { refetchSchedule } from '../live.tsx';
import { useAction } from '../use-action.ts';
import styles from './duties.module.css';
import { DutyDialog } from './duty-dialog.tsx';
import { GiveDialog } from './give-dialog.tsx';

type Props = EventDetail & { isOpen: boolean };

function DutyCard({ duty, occurrence, canRun, isOpen }: Props & { duty: Duty }): ReactNode {
  const { id, title, places, driverId, userIds } = duty;
  const me = useMe();
  const users = useUsers();
  const ownIds = [
    me.id,
    ...(occurrence.availability?.children?.map(({ userId }) => userId) ?? me.childIds ?? []),
  ];
  const { mutate, isPending } = useAction();
  const [dialog, setDialog] = useState<'edit' | 'give' | 'remove'>();
  const close = (): void => setDialog(undefined);
  const runs = canRun || driverId === me.id;
  const free = places - userIds.length;
  const takers =
    isOpen && free > 0 ? ownIds.filter((each) => each !== driverId && !userIds.includes(each)) : [];
  const left = driverId ? `${free} ${free === 1 ? 'seat' : 'seats'} free` : `${free} more needed`;

  function takeLabel(userId: number): string {
    if (userId === me.id) return driverId ? 'Take a seat' : 'I will do it';
    return `${driverId ? 'A seat for' : 'Sign up'} ${nameOf(users.get(userId))}`;
  }

  async function remove(): Promise<void> {
    await api('DELETE /api/schedule/duties/:id', { params: { id } });
    await refetchSchedule();
  }

  return (
    <Card className={styles.duty}>
      <List label={title}>
        <Row
          leading={<IconTile icon={driverId ? Car : ClipboardList} />}
          title={<strong>{title}</strong>}
          description={[
            driverId && `${nameOf(users.get(driverId))} drives`,
            free > 0 ? left : 'Full',
          ]
            .filter(Boolean)
            .join(' · ')}
          actions={
            runs && (
              <Menu label={`Change ${title}`}>
                {isOpen && free > 0 && (
                  <MenuItem icon={UserPlus} onAction={() => setDialog('give')}>
                    Give a place
                  </MenuItem>
                )}
                <MenuItem icon={Pencil} onAction={() => setDialog('edit')}>
                  Edit
                </MenuItem>
                <MenuItem icon={Trash2} isDanger onAction={() => setDialog('remove')}>
                  Remove
                </MenuItem>
              </Menu>
            )
          }
        />
        {userIds.map((userId) => (
          <Row
            key={userId}
            leading={<Avatar user={users.get(userId)} size="sm" />}
            title={nameOf(users.get(userId))}
            actions={
              isOpen &&
              (runs || ownIds.includes(userId)) && (
                <IconButton
                  icon={X}
                  label={`Free the place of ${nameOf(users.get(userId))}`}
                  onPress={() =>
                    mutate(() =>
                      api('DELETE /api/schedule/duties/:id/places/:userId', {
                        params: { id, userId },
                      }),
                    )
                  }
                />
              )
            }
          />
        ))}
      </List>
      {takers.length > 0 && (
        <Inline fill>
          {takers.map((userId) => (
            <Button
              key={userId}
              size="sm"
              isDisabled={isPending}
              onPress={() =>
                mutate(() =>
                  api('PUT /api/schedule/duties/:id/places/:userId', { params: { id, userId } }),
                )
              }
            >
              {takeLabel(userId)}
            </Button>
          ))}
        </Inline>
      )}
      {dialog === 'edit' && (
        <DutyDialog
          occurrence={occurrence}
          kind={driverId ? 'lift' : 'task'}
          duty={duty}
          onClose={close}
        />
      )}
      {dialog === 'give' && (
        <GiveDialog duty={duty} teamIds={occurrence.userGroupIds} onClose={close} />
      )}
      {dialog === 'remove' && (
        <Confirm
          title={`Remove “${title}”?`}
          confirmLabel="Remove"
          onConfirm={remove}
          onClose={close}
        >
          Those who have a place are told.
        </Confirm>
      )}
    </Card>
  );
}

export function Duties(props: Props): ReactNode {
  const { tasks = [], lifts = [] } = Object.groupBy(props.duties, ({ driverId }) =>
    driverId ? 'lifts' : 'tasks',
  );
  return Object.entries({ Duties: tasks, Lifts: lifts }).map(
    ([heading, duties]) =>
      duties.length > 0 && (
        <Section key={heading} title={heading}>
          {duties.map((duty) => (
            <DutyCard key={duty.id} {...props} duty={duty} />
          ))}
        </Section>
      ),
  );
}
