import { ApiError, type EventImportOptions, type ReplyOf } from '@rookery/protocol';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { dateOf, viewerZone } from '../schedule/dates.ts';
import { refetchSchedule } from '../schedule/live.tsx';
import { api } from '../session/api.ts';
import { useMe } from '../session/hooks.ts';
import { NotFound } from '../shell/root.tsx';
import { IconTile } from '../ui/avatar.tsx';
import { Form, FormError } from '../ui/form.tsx';
import { Hint } from '../ui/layout.tsx';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { LoadingState } from '../ui/states.tsx';
import { toast } from '../ui/toast.tsx';
import styles from './event-form.module.css';
import { PreviewList } from './import-preview.tsx';
import { type Invitation, InviteFields } from './invite-fields.tsx';
import { ZoneSelect } from './zone-select.tsx';

type Reading = Pick<EventImportOptions, 'timeZone' | 'dateOrder'>;

const orders = [
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
] as const;

function counted(count: number): string {
  return count === 1 ? '1 event' : `${count.toLocaleString()} events`;
}

function Preview(
  props: { file: File; reading: Reading } & ReplyOf<'POST /api/schedule/import'>,
): ReactNode {
  const { file, reading, rows, warnings } = props;
  const navigate = useNavigate();
  const [invitation, setInvitation] = useState<Invitation>({
    userGroupIds: [],
    isPrivate: false,
    tracksAvailability: true,
  });
  const good = rows.filter(({ error }) => !error);

  async function bringIn(): Promise<void> {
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
        <Form submitLabel={`Add ${counted(good.length)}`} onSubmit={bringIn}>
          <hr className={styles.rule} />
          <InviteFields
            draft={invitation}
            onChange={(changes) => setInvitation({ ...invitation, ...changes })}
          />
        </Form>
      )}
    </>
  );
}

export function ImportPage(): ReactNode {
  const [chosen, setChosen] = useState<{ file: File; id: number }>();
  const [timeZone, setTimeZone] = useState(viewerZone);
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
  const isAmbiguous = error instanceof ApiError && error.code === 'AMBIGUOUS_DATES';
  if (!useMe().manages) return <NotFound />;

  function choose(input: HTMLInputElement): void {
    const picked = input.files?.[0];
    if (picked) setChosen({ file: picked, id: Date.now() });
    setDateOrder(undefined);
    // Otherwise the same file, once put right, could not be chosen again.
    input.value = '';
  }

  return (
    <Page title="Import events" back={{ to: '/schedule' }}>
      <div className={styles.drop}>
        <IconTile icon={FileUp} />
        <strong>{file?.name ?? 'Choose a file, or drop it here'}</strong>
        <Hint>
          A calendar (.ics), or a CSV or Excel sheet with the columns Title, Date and Time, and if
          you like Place, Type and Duration.
        </Hint>
        <input
          type="file"
          aria-label="File of events"
          accept=".csv,.tsv,.txt,.xlsx,.ics"
          onChange={({ target }) => choose(target)}
        />
      </div>
      <ZoneSelect value={timeZone} onChange={setTimeZone} />
      {isAmbiguous ? <Notice tone="warning">{error.message}</Notice> : <FormError error={error} />}
      {(isAmbiguous || dateOrder) && (
        <Segmented
          label="Dates in this file"
          options={orders}
          value={dateOrder ?? null}
          onChange={setDateOrder}
        />
      )}
      {isLoading && <LoadingState />}
      {file && data && <Preview file={file} reading={reading} {...data} />}
    </Page>
  );
}
