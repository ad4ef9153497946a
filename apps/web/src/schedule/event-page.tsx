import { describeRepeat } from '@rookery/calendar';
import { isTransient, pathOf } from '@rookery/client';
import type { EventDetail } from '@rookery/protocol';
import { getRouteApi } from '@tanstack/react-router';
import {
  CalendarOff,
  CalendarPlus,
  Clock3,
  Globe,
  Lock,
  type LucideIcon,
  MapPin,
  Repeat,
  Shirt,
  Swords,
  Trophy,
  UsersRound,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { RichText } from '../chat/index.ts';
import {
  ButtonLink,
  EmptyState,
  IconAnchor,
  Loaded,
  LoadingState,
  Menu,
  Notice,
  Page,
} from '../platform/index.ts';
import { Attachments } from './attachments/attachments.tsx';
import { Attendees } from './availability/attendees.tsx';
import { MyAnswer } from './availability/my-answer.tsx';
import { DateTile } from './date-tile.tsx';
import { here, momentLabel, whenLabel } from './dates.ts';
import { EventActions } from './event-actions.tsx';
import { EventComments } from './event-comments.tsx';
import { addressOf } from './event-link.tsx';
import { fixtureLabel, meetingLabel, useTeamNames } from './match.ts';
import { MatchDay, type MatchDayDialog, MatchDayItems, useIsAhead } from './match-day.tsx';
import { CopyNotice, useIsCopyShown } from './offline/copy-notice.tsx';
import { useDetail, useTypes } from './queries.ts';
import styles from './schedule.module.css';

const route = getRouteApi('/_app/schedule/event/$id');

function Fact({ icon: Icon, children }: { icon: LucideIcon; children: ReactNode }): ReactNode {
  return (
    <li>
      <Icon aria-hidden />
      <span>{children}</span>
    </li>
  );
}

function Facts({ event, occurrence }: EventDetail): ReactNode {
  const { location, allDay, start, startAt, kit, result } = occurrence;
  const [fixture, meeting] = [fixtureLabel(occurrence), meetingLabel(occurrence)];
  const names = useTeamNames(occurrence);
  const isForEveryone = event.userGroupIds.length === 0 && !event.isPrivate;
  const invited = isForEveryone ? 'Everyone' : names || 'No team';
  return (
    <ul className={styles.facts}>
      {result && (
        <Fact icon={Trophy}>
          <strong>{result}</strong>
        </Fact>
      )}
      {fixture && <Fact icon={Swords}>{fixture}</Fact>}
      {meeting && <Fact icon={Clock3}>{meeting}</Fact>}
      {kit && <Fact icon={Shirt}>Kit: {kit}</Fact>}
      {!allDay && here(startAt) !== start && (
        <Fact icon={Globe}>
          {momentLabel(start)} in {event.timeZone.replaceAll('_', ' ')}
        </Fact>
      )}
      {event.rrule && <Fact icon={Repeat}>{describeRepeat(event)}</Fact>}
      {location && (
        <Fact icon={MapPin}>
          <a
            href={`https://www.google.com/maps/search/?api=1&query=${encodeURIComponent(location)}`}
            target="_blank"
            rel="noreferrer"
          >
            {location}
          </a>
        </Fact>
      )}
      <Fact icon={event.isPrivate ? Lock : UsersRound}>
        {event.isPrivate ? `Private · ${invited}` : invited}
      </Fact>
    </ul>
  );
}

function Details({ children, ...detail }: EventDetail & { children: ReactNode }): ReactNode {
  const { occurrence } = detail;
  const { title, cancelled, description, availability } = occurrence;
  const isCopy = useIsCopyShown();
  return (
    <>
      <CopyNotice />
      <div className={styles.heading} data-cancelled={cancelled}>
        <DateTile occurrence={occurrence} />
        <div>
          <h2>{title}</h2>
          <p>{whenLabel(occurrence)}</p>
        </div>
      </div>
      {cancelled && (
        <Notice tone="warning">
          This event is cancelled{occurrence.cancelReason ? `: ${occurrence.cancelReason}` : '.'}
        </Notice>
      )}
      <Facts {...detail} />
      {description && <RichText content={description} />}
      <Attachments {...detail} />
      {!cancelled && <MyAnswer occurrence={occurrence} />}
      {children}
      {availability && !isCopy && <Attendees occurrence={occurrence} availability={availability} />}
      {!isCopy && <EventComments occurrence={occurrence} />}
    </>
  );
}

/** A link can name a date that its series no longer has. */
function Gone(): ReactNode {
  const { data: next, isPending } = useDetail(Number(route.useParams().id));
  const namesDate = route.useSearch().at !== undefined;
  if (namesDate && isPending) return <LoadingState />;
  if (namesDate && next) {
    return (
      <EmptyState
        icon={CalendarOff}
        title="This date is no longer in the schedule"
        action={
          <ButtonLink to="/schedule/event/$id" {...addressOf(next.occurrence)} replace>
            Show the next date
          </ButtonLink>
        }
      >
        It was moved or deleted.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={CalendarOff}
      title="This event is not in the schedule"
      action={<ButtonLink to="/schedule">Open the schedule</ButtonLink>}
    >
      It may have been deleted, or it is private.
    </EmptyState>
  );
}

export function EventPage(): ReactNode {
  const query = useDetail(Number(route.useParams().id), route.useSearch().at);
  const isGone = query.error !== null && !isTransient(query.error);
  const detail = isGone ? undefined : query.data;
  const type = useTypes().data?.find(({ id }) => id === detail?.occurrence.typeId);
  const [dialog, setDialog] = useState<MatchDayDialog>();
  const isAhead = useIsAhead(detail);
  const items = detail && <MatchDayItems {...detail} onOpen={setDialog} />;
  return (
    <Page
      title={type?.name ?? 'Event'}
      back={{ to: '/schedule' }}
      actions={
        detail && (
          <>
            <IconAnchor
              icon={CalendarPlus}
              label="Add to my calendar app"
              download
              href={pathOf('GET /api/schedule/events/:id/ics', {
                params: { id: detail.event.id },
                query: { recurrenceId: detail.occurrence.recurrenceId },
              })}
            />
            {detail.canEdit ? (
              <EventActions {...detail}>{items}</EventActions>
            ) : (
              isAhead && detail.occurrence.isMine && <Menu label="More">{items}</Menu>
            )}
          </>
        )
      }
    >
      {isGone ? (
        <Gone />
      ) : (
        <Loaded query={query}>
          {(loaded) => (
            <Details {...loaded}>
              <MatchDay {...loaded} dialog={dialog} onOpen={setDialog} />
            </Details>
          )}
        </Loaded>
      )}
    </Page>
  );
}
