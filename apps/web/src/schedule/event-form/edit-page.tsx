import { ApiError, type EventDetail, type Scope } from '@rookery/protocol';
import { getRouteApi, useCanGoBack, useRouter } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { api, Form, Loaded, Notice, Page } from '../../platform/index.ts';
import { addressOf } from '../event-link.tsx';
import { refetchSchedule } from '../live.tsx';
import { fetchDetail, useDetail } from '../queries.ts';
import { ScopeDialog } from '../scope-dialog.tsx';
import { changesOf, describeChanges, draftOf, scopesFor } from './draft.ts';
import { EventFields } from './event-fields.tsx';
import { LeaveGuard } from './leave-guard.tsx';

const route = getRouteApi('/_app/schedule/edit/$id');

function EditForm({ opened }: { opened: EventDetail }): ReactNode {
  const router = useRouter();
  const canGoBack = useCanGoBack();
  // It does not follow the live event, whose version would let a save overwrite unseen changes.
  const [base, setBase] = useState(opened);
  const [draft, setDraft] = useState(() => draftOf(opened));
  const [isAsking, setAsking] = useState(false);
  const [conflict, setConflict] = useState<string>();
  const { event, occurrence } = base;
  const { recurrenceId } = occurrence;
  const changes = changesOf(draftOf(base), draft);
  const isChanged = Object.keys(changes).length > 0;

  async function showEvent(place: Parameters<typeof addressOf>[0]): Promise<void> {
    const isSamePlace = place.eventId === opened.event.id && place.recurrenceId === recurrenceId;
    if (canGoBack && isSamePlace) router.history.back({ ignoreBlocker: true });
    else
      await router.navigate({
        to: '/schedule/event/$id',
        ...addressOf(place),
        replace: true,
        ignoreBlocker: true,
      });
  }

  /** Lays what was typed here over the other person's version, for a look before saving again. */
  async function mergeTheirs(): Promise<void> {
    const latest = await fetchDetail(event.id, recurrenceId);
    const theirs = describeChanges(draftOf(base), draftOf(latest));
    setBase(latest);
    setDraft({ ...draftOf(latest), ...changes, isRepeatTouched: draft.isRepeatTouched });
    setConflict(theirs ? `the ${theirs}` : 'this event');
  }

  async function save(scope: Scope): Promise<void> {
    try {
      const query = { scope, recurrenceId, version: event.version };
      const saved = await api('PATCH /api/schedule/events/:id', {
        params: { id: event.id },
        query,
        body: changes,
      });
      void refetchSchedule();
      await showEvent({ eventId: saved.event.id, recurrenceId: saved.recurrenceId });
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'EDIT_CONFLICT')) throw error;
      await mergeTheirs();
    }
  }

  async function submit(): Promise<void> {
    if (!isChanged) await showEvent(occurrence);
    else if (occurrence.repeats) setAsking(true);
    else await save('all');
  }

  return (
    <Form submitLabel="Save" onSubmit={submit}>
      <EventFields draft={draft} onChange={(more) => setDraft((old) => ({ ...old, ...more }))} />
      {conflict && (
        <Notice tone="danger">
          Not saved yet: someone else changed {conflict} while you were editing. The form now has
          their changes with yours on top. Check it, and save again.
        </Notice>
      )}
      {isAsking && (
        <ScopeDialog
          title="Change which dates?"
          confirmLabel="Save"
          isDanger={false}
          scopes={scopesFor(changes)}
          onConfirm={save}
          onClose={() => setAsking(false)}
        />
      )}
      {isChanged && <LeaveGuard />}
    </Form>
  );
}

export function EditPage(): ReactNode {
  const query = useDetail(Number(route.useParams().id), route.useSearch().at);
  return (
    <Page title="Edit event" back={{ to: '/schedule' }}>
      <Loaded query={query}>{(detail) => <EditForm opened={detail} />}</Loaded>
    </Page>
  );
}
