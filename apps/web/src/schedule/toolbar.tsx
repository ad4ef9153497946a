import { limits } from '@rookery/protocol';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Button, IconButton, SearchField, Segmented, Select } from '../platform/index.ts';
import { useTeams } from '../teams/index.ts';
import { useIsPhone } from './device.ts';
import type { View } from './period.ts';
import { useTypes } from './queries.ts';
import styles from './schedule.module.css';
import type { ScheduleSearch } from './search.ts';

const TYPING_MS = 200;

const views = [
  { value: 'agenda', label: 'Agenda' },
  { value: 'day', label: 'Day' },
  { value: 'week', label: 'Week' },
  { value: 'month', label: 'Month' },
] as const;

const answers = [
  { value: 'any', label: 'Any answer' },
  { value: 'going', label: 'Going' },
  { value: 'maybe', label: 'Maybe' },
  { value: 'notGoing', label: 'Not Going' },
  { value: 'none', label: 'Not answered' },
] as const;

type OnChange = (changes: ScheduleSearch) => void;

interface Props {
  /** Null while a filter looks past the period. */
  view: View | null;
  onStep: (step: 1 | -1) => void;
  onChange: OnChange;
}

export function PeriodControls({ view, onStep, onChange }: Props): ReactNode {
  const isPhone = useIsPhone();
  const unit = view === 'day' || view === 'week' ? view : 'month';
  const isDisabled = view === null;
  return (
    <div className={styles.period}>
      <Segmented
        label="View"
        hideLabel
        options={views.filter(({ value }) => !isPhone || value !== 'week')}
        value={view}
        onChange={(chosen) => onChange({ view: chosen, q: undefined, answer: undefined })}
      />
      <div>
        <IconButton
          icon={ChevronLeft}
          label={`Previous ${unit}`}
          isDisabled={isDisabled}
          onPress={() => onStep(-1)}
        />
        <Button
          variant="ghost"
          size="sm"
          isDisabled={isDisabled}
          onPress={() => onChange({ date: undefined })}
        >
          Today
        </Button>
        <IconButton
          icon={ChevronRight}
          label={`Next ${unit}`}
          isDisabled={isDisabled}
          onPress={() => onStep(1)}
        />
      </div>
    </div>
  );
}

export function Filters({
  search,
  onChange,
}: {
  search: ScheduleSearch;
  onChange: OnChange;
}): ReactNode {
  const { data: types = [] } = useTypes();
  const teams = useTeams().data?.userGroups ?? [];
  const [typed, setTyped] = useState<string>();
  const commit = useEffectEvent((q: string) => onChange({ q: q || undefined }));
  if (typed === (search.q ?? '')) setTyped(undefined);
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => commit(typed), TYPING_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <search className={styles.filters}>
      <SearchField
        label="Search events"
        maxLength={limits.searchCharacters}
        value={typed ?? search.q ?? ''}
        onChange={setTyped}
      />
      {teams.length > 0 && (
        <Select<number | 'mine'>
          label="Team"
          hideLabel
          options={[
            { value: 0, label: 'All teams' },
            { value: 'mine', label: 'Mine' },
            ...teams.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={search.team ?? 0}
          onChange={(team) => onChange({ team: team || undefined })}
        />
      )}
      <Select
        label="Type"
        hideLabel
        options={[
          { value: 0, label: 'All types' },
          ...types.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        value={search.type ?? 0}
        onChange={(type) => onChange({ type: type || undefined })}
      />
      <Select
        label="My answer"
        hideLabel
        options={answers}
        value={search.answer ?? 'any'}
        onChange={(answer) => onChange({ answer: answer === 'any' ? undefined : answer })}
      />
    </search>
  );
}
