import type { EventImportOptions, ReplyOf } from '@rookery/protocol';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import {
  api,
  DateOrder,
  FileDrop,
  Form,
  NotFound,
  Notice,
  Page,
  toast,
  useEdits,
  useMe,
  ZoneSelect,
} from '../../platform/index.ts';
import { dateOf } from '../dates.ts';
import { refetchSchedule } from '../live.tsx';
import styles from './event-form.module.css';
import { PreviewList } from './import-preview.tsx';
import { type Invitation, InviteFields } from './invite-fields.tsx';
import { useUsualZone } from './usual-zone.ts';

type Reading = Pick<EventImportOptions, 'timeZone' | 'dateOrder'>;

function counted(count: number): string {
  return count === 1 ? '1 event' : `${count.toLocaleString()} events`;
}

interface PreviewProps extends ReplyOf<'POST /api/schedule/import'> {
  file: File;
  reading: Reading;
  invitation: Invitation;
  onInvite: (changes: Partial<Invitation>) => void;
}

function Preview({ file, reading, rows, warnings, invitation, onInvite }: PreviewProps): ReactNode {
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
      <PreviewList
        title="Cannot be read"
        rows={rows.filter((row) => row.error && !row.isDuplicate)}
      />
      <PreviewList title="To add" rows={good} />
      <PreviewList title="Duplicates, left out" rows={rows.filter((row) => row.isDuplicate)} />
      {good.length === 0 ? (
        <Notice>This file has nothing new to add.</Notice>
      ) : (
        <Form submitLabel={`Add ${counted(good.length)}`} onSubmit={runImport}>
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
  const reading = { timeZone, dateOrder };
  const { data, error, isLoading } = useQuery({
    queryKey: ['event-import', chosen?.id, reading],
    queryFn: file
      ? () => api('POST /api/schedule/import', { file, query: { ...reading, dryRun: 'true' } })
      : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  if (!useMe().manages) return <NotFound />;

  function choose(picked: File): void {
    setChosen({ file: picked, id: Date.now() });
    setDateOrder(undefined);
  }

  return (
    <Page title="Import events" back={{ to: '/schedule' }}>
      <FileDrop
        extensions={['.csv', '.tsv', '.txt', '.xlsx', '.ics']}
        chosen={file}
        isPending={isLoading}
        onChoose={choose}
      >
        A calendar (.ics), or an Excel, CSV or TSV sheet with the columns Title, Date and Time.
        Place, Type and Duration are optional.
      </FileDrop>
      <ZoneSelect value={timeZone} onChange={setTimeZone} />
      <DateOrder error={error} value={dateOrder} onChange={setDateOrder} />
      {file && data && (
        <Preview file={file} reading={reading} invitation={invitation} onInvite={edit} {...data} />
      )}
    </Page>
  );
}
