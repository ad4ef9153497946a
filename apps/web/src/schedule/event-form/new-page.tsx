import { alignToRule, isDate, toInstant, toLocal } from '@rookery/calendar';
import type { EventDetail, EventKind } from '@rookery/protocol';
import { getRouteApi } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { api, Form, Loaded, Page, useMe } from '../../platform/index.ts';
import { viewerZone } from '../dates.ts';
import { addressOf } from '../event-link.tsx';
import { refetchSchedule } from '../live.tsx';
import { useDetail, useTypes } from '../queries.ts';
import { copyOf, newDraft } from './draft.ts';
import { EventFields } from './event-fields.tsx';
import { LeaveGuard } from './leave-guard.tsx';
import { useUsualZone } from './usual-zone.ts';

const route = getRouteApi('/_app/schedule/new');

function NewForm({ type, original }: { type: EventKind; original?: EventDetail }): ReactNode {
  const navigate = route.useNavigate();
  const { start, team } = route.useSearch();
  const { manages } = useMe();
  const zone = useUsualZone();
  const [blank] = useState(() => {
    if (original) return copyOf(original);
    const clicked = start && !isDate(start) ? toLocal(toInstant(start, viewerZone), zone) : start;
    return {
      ...newDraft(type, zone, clicked),
      isPrivate: !manages,
      userGroupIds: team ? [team] : [],
    };
  });
  const [draft, setDraft] = useState(blank);

  async function save(): Promise<void> {
    const { isRepeatTouched: _, repeatAsSet: __, ...fields } = draft;
    const { event } = await api('POST /api/schedule/events', {
      body: { ...fields, ...alignToRule(fields) },
    });
    void refetchSchedule();
    await navigate({
      to: '/schedule/event/$id',
      ...addressOf({ eventId: event.id, recurrenceId: event.start }),
      replace: true,
      ignoreBlocker: true,
    });
  }

  return (
    <Form submitLabel="Create event" onSubmit={save}>
      <EventFields
        draft={draft}
        onChange={(changes) => setDraft((old) => ({ ...old, ...changes }))}
      />
      {draft !== blank && <LeaveGuard />}
    </Form>
  );
}

function CopyForm({ type, id }: { type: EventKind; id: number }): ReactNode {
  const query = useDetail(id, route.useSearch().at);
  return <Loaded query={query}>{(original) => <NewForm type={type} original={original} />}</Loaded>;
}

export function NewPage(): ReactNode {
  const { copy } = route.useSearch();
  return (
    <Page title="New event" back={{ to: '/schedule' }}>
      <Loaded query={useTypes()}>
        {([type]) => type && (copy ? <CopyForm type={type} id={copy} /> : <NewForm type={type} />)}
      </Loaded>
    </Page>
  );
}
