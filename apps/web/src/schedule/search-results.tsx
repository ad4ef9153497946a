import { addDays } from '@rookery/calendar';
import { planIncludes } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { ButtonLink, List, RowLink, Section, useWorkspace } from '../platform/index.ts';
import { DateTile } from './date-tile.tsx';
import { dateOf, isOver, useNow, whenLabel } from './dates.ts';
import { addressOf, keyOf } from './event-link.tsx';
import { fixtureLabel } from './match.ts';
import { rangeOf } from './period.ts';
import { useOccurrences } from './queries.ts';

const SHOWN = 4;
const DAYS_BACK = 180;
const DAYS_AHEAD = 365;

function Found({ query: q }: { query: string }): ReactNode {
  const now = useNow();
  const range = rangeOf(addDays(dateOf(now), -DAYS_BACK), DAYS_BACK + DAYS_AHEAD);
  const { data = [] } = useOccurrences(range, { q });
  const { past = [], coming = [] } = Object.groupBy(data, (each) =>
    isOver(each, now) ? 'past' : 'coming',
  );
  // A series is listed once: by its next date, or else by its last.
  const bySeries = Map.groupBy([...coming, ...past.toReversed()], ({ eventId }) => eventId);
  const found = [...bySeries.values()].flatMap((dates) => dates.slice(0, 1));
  if (found.length === 0) return null;
  return (
    <Section
      title="Events"
      action={
        coming.length > 1 && (
          <ButtonLink variant="ghost" size="sm" to="/schedule" search={{ q }}>
            All dates
          </ButtonLink>
        )
      }
    >
      <List label="Events">
        {found.slice(0, SHOWN).map((each) => (
          <RowLink
            key={keyOf(each)}
            to="/schedule/event/$id"
            {...addressOf(each)}
            leading={<DateTile occurrence={each} />}
            title={each.title}
            description={[each.cancelled && 'Cancelled', whenLabel(each), fixtureLabel(each)]
              .filter(Boolean)
              .join(' · ')}
          />
        ))}
      </List>
    </Section>
  );
}

/** The events that match what was typed into the app's search. */
export function SearchResults({ query }: { query: string }): ReactNode {
  return planIncludes(useWorkspace().plan, 'schedule') && <Found query={query} />;
}
