import { type AwayPeriod, limits } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { Plane, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Card,
  Checkbox,
  Form,
  Hint,
  IconButton,
  IconTile,
  Inline,
  List,
  Loaded,
  nameOf,
  Page,
  Row,
  Section,
  TextField,
  toast,
  useMe,
  useRefetchOn,
  useUsers,
} from '../../platform/index.ts';
import { dateOf, spell, useNow } from '../dates.ts';
import { DateField } from '../event-form/typed-field.tsx';
import { refetchSchedule } from '../live.tsx';
import { useAction } from '../use-action.ts';

const queryKey = ['schedule', 'away'];

function NewPeriod(): ReactNode {
  const today = dateOf(useNow());
  const me = useMe();
  const users = useUsers();
  const { childIds = [] } = me;
  const [chosen, setChosen] = useState<Set<number>>();
  const [firstDay, setFirstDay] = useState(today);
  const [lastDay, setLastDay] = useState(today);
  const [note, setNote] = useState('');
  const everyone = [me.id, ...childIds];
  // A family mostly goes away together.
  const userIds = chosen ?? new Set(everyone);

  async function save(): Promise<void> {
    for (const userId of userIds)
      await api('POST /api/schedule/away', { body: { userId, firstDay, lastDay, note } });
    await refetchSchedule();
    setNote('');
    toast('Saved. Events on those days are answered Not Going.');
  }

  return (
    <Form submitLabel="Add away period" isDisabled={userIds.size === 0} onSubmit={save}>
      {childIds.length > 0 && (
        <Section title="Who is away?">
          <div>
            {everyone.map((id) => (
              <Checkbox
                key={id}
                isSelected={userIds.has(id)}
                onChange={() => setChosen(userIds.symmetricDifference(new Set([id])))}
              >
                {nameOf(users.get(id))}
              </Checkbox>
            ))}
          </div>
        </Section>
      )}
      <Inline fill gap={3}>
        <DateField
          label="First day"
          value={firstDay}
          onChange={(day) => {
            setFirstDay(day);
            if (day > lastDay) setLastDay(day);
          }}
        />
        <DateField label="Last day" min={firstDay} value={lastDay} onChange={setLastDay} />
      </Inline>
      <TextField
        label="Note for the coach"
        placeholder="Optional"
        autoComplete="off"
        maxLength={limits.answerNoteCharacters}
        value={note}
        onChange={setNote}
      />
    </Form>
  );
}

function PeriodRow({ id, userId, firstDay, lastDay, note }: AwayPeriod): ReactNode {
  const { mutate, isPending } = useAction();
  const days = spell('date', firstDay, lastDay);
  return (
    <Row
      leading={<IconTile icon={Plane} />}
      title={days}
      description={[nameOf(useUsers().get(userId)), note].filter(Boolean).join(' · ')}
      actions={
        <IconButton
          icon={Trash2}
          label={`Remove ${days}`}
          isDisabled={isPending}
          onPress={() => mutate(() => api('DELETE /api/schedule/away/:id', { params: { id } }))}
        />
      }
    />
  );
}

export function AwayPage(): ReactNode {
  useRefetchOn(['availability:answered'], queryKey);
  const query = useQuery({ queryKey, queryFn: () => api('GET /api/schedule/away') });
  return (
    <Page title="Away periods" back={{ to: '/schedule' }}>
      <Hint>
        Every event on these days is answered Not Going, also one that is scheduled later. You can
        still change a single answer.
      </Hint>
      <Card>
        <NewPeriod />
      </Card>
      <Loaded query={query}>
        {({ periods }) => (
          <List label="Away periods">
            {periods.map((period) => (
              <PeriodRow key={period.id} {...period} />
            ))}
          </List>
        )}
      </Loaded>
    </Page>
  );
}
