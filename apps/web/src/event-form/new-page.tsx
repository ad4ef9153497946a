import { alignToRule } from '@rookery/calendar';
import type { EventKind } from '@rookery/protocol';
import { getRouteApi } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { viewerZone } from '../schedule/dates.ts';
import { addressOf } from '../schedule/event-link.tsx';
import { refetchSchedule } from '../schedule/live.tsx';
import { useTypes } from '../schedule/queries.ts';
import { api } from '../session/api.ts';
import { useMe } from '../session/hooks.ts';
import { Form } from '../ui/form.tsx';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { newDraft } from './draft.ts';
import { EventFields } from './event-fields.tsx';

const route = getRouteApi('/_app/schedule/new');

function NewForm({ type }: { type: EventKind }): ReactNode {
  const navigate = route.useNavigate();
  const { start } = route.useSearch();
  const { manages } = useMe();
  const [draft, setDraft] = useState(() => ({
    ...newDraft(type, viewerZone, start),
    isPrivate: !manages,
  }));

  async function save(): Promise<void> {
    const { isRepeatTouched: _, ...fields } = draft;
    const { event } = await api('POST /api/schedule/events', {
      body: { ...fields, ...alignToRule(fields) },
    });
    void refetchSchedule();
    await navigate({
      to: '/schedule/event/$id',
      ...addressOf({ eventId: event.id, recurrenceId: event.start }),
      replace: true,
    });
  }

  return (
    <Form submitLabel="Create event" onSubmit={save}>
      <EventFields
        draft={draft}
        onChange={(changes) => setDraft((old) => ({ ...old, ...changes }))}
      />
    </Form>
  );
}

export function NewPage(): ReactNode {
  return (
    <Page title="New event" back={{ to: '/schedule' }}>
      <Loaded query={useTypes()}>{([type]) => type && <NewForm type={type} />}</Loaded>
    </Page>
  );
}
