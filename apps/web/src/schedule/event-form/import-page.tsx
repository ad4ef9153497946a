import type { EventImportOptions, ReplyOf } from '@rookery/protocol';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import {
  api,
  Columns,
  DateOrder,
  FileDrop,
  Form,
  NotFound,
  Notice,
  Page,
  Select,
  toast,
  useColumnMapping,
  useEdits,
  useMe,
  ZoneSelect,
} from '../../platform/index.ts';
import { dateOf } from '../dates.ts';
import { refetchSchedule } from '../live.tsx';
import styles from './event-form.module.css';
import { type ColumnField, columnFields } from './import-fields.ts';
import { PreviewList } from './import-preview.tsx';
import { type Invitation, InviteFields } from './invite-fields.tsx';
import { useUsualZone } from './usual-zone.ts';

type Reading = Pick<EventImportOptions, 'timeZone' | 'dateOrder' | 'ourTeam'> & {
  columns?: string;
};

function counted(count: number): string {
  return count === 1 ? '1 event' : `${count.toLocaleString()} events`;
}

interface PreviewProps extends ReplyOf<'POST /api/schedule/import'> {
  file: File;
  reading: Reading;
  /** The preview is of the file as it was read before the last change. */
  isOutdated: boolean;
  invitation: Invitation;
  onInvite: (changes: Partial<Invitation>) => void;
}

function Preview(props: PreviewProps): ReactNode {
  const { file, reading, rows, warnings, isOutdated, invitation, onInvite } = props;
  const navigate = useNavigate();
  const good = rows.filter(({ error }) => !error);

  async function runImport(): Promise<void> {
    const { userGroupIds, isPrivate, tracksAvailability } = invitation;
    const query = {
      ...reading,
      userGroupIds: userGroupIds.join(),
      isPrivate: `${isPrivate}`,
      tracksAvailability: `${tracksAvailability}`,
    };
    const result = await api('POST /api/schedule/import', { file, query });
    const starts = result.rows
      .flatMap(({ error, start }) => (error || !start ? [] : dateOf(start)))
      .sort();
    toast(`Added ${counted(starts.length)}`);
    void refetchSchedule();
    const date = starts.find((start) => Date.parse(start) > Date.now());
    await navigate({ to: '/schedule', search: { view: 'agenda', date }, replace: true });
  }

  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <PreviewList title="Left out" rows={rows.filter((row) => row.error && !row.isDuplicate)} />
      <PreviewList title="To add" rows={good} />
      <PreviewList title="Duplicates, left out" rows={rows.filter((row) => row.isDuplicate)} />
      {good.length === 0 ? (
        <Notice>This file has nothing new to add.</Notice>
      ) : (
        <Form
          submitLabel={`Add ${counted(good.length)}`}
          isDisabled={isOutdated}
          onSubmit={runImport}
        >
          <hr className={styles.rule} />
          <InviteFields draft={invitation} onChange={onInvite} />
        </Form>
      )}
    </>
  );
}

export function ImportPage(): ReactNode {
  const [chosen, setChosen] = useState<{ file: File; id: number }>();
  const [timeZone, setTimeZone] = useState(useUsualZone());
  const { value: invitation, edit } = useEdits<Invitation>({
    userGroupIds: [],
    isPrivate: false,
    tracksAvailability: true,
  });
  const [dateOrder, setDateOrder] = useState<Reading['dateOrder']>();
  const file = chosen?.file;
  const [ourTeam, setOurTeam] = useState<string>();
  const mapping = useColumnMapping<ColumnField>('events');
  const reading = { timeZone, dateOrder, ourTeam, columns: mapping.query };
  const { data, error, isLoading, isPlaceholderData } = useQuery({
    queryKey: ['event-import', chosen?.id, reading],
    queryFn: file
      ? () =>
          api('POST /api/schedule/import', {
            file,
            query: { ...reading, dryRun: 'true', reportMissing: 'true' },
          })
      : skipToken,
    // The columns stay on the screen while a change to them is tried.
    placeholderData: (last, query) => (query?.queryKey[1] === chosen?.id ? last : undefined),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  if (!useMe().manages) return <NotFound />;

  function choose(picked: File): void {
    setChosen({ file: picked, id: Date.now() });
    setDateOrder(undefined);
    setOurTeam(undefined);
    mapping.startAgain();
  }

  return (
    <Page title="Import events" back={{ to: '/schedule' }}>
      <FileDrop
        extensions={['.csv', '.tsv', '.txt', '.xlsx', '.ods', '.ics']}
        chosen={file}
        isPending={isLoading}
        onChoose={choose}
      >
        A calendar (.ics), or a spreadsheet with a date in each row, and a title, an opponent, or
        home and away teams.
      </FileDrop>
      <ZoneSelect value={timeZone} onChange={setTimeZone} />
      <DateOrder error={error} value={dateOrder} onChange={setDateOrder} />
      {data && data.teams.length > 0 && (
        <Select
          label="Which team is yours?"
          options={[
            ...(data.ourTeam ? [] : [{ value: '', label: 'Choose a team' }]),
            ...data.teams.map((team) => ({ value: team, label: team })),
          ]}
          value={ourTeam ?? data.ourTeam ?? ''}
          onChange={(team) => setOurTeam(team || undefined)}
        />
      )}
      {data && <Columns {...data} fields={columnFields} onChoose={mapping.choose} />}
      {file && data && !data.missing && (
        <Preview
          {...{ file, reading, invitation, ...data }}
          isOutdated={isPlaceholderData}
          onInvite={edit}
        />
      )}
    </Page>
  );
}
