import { isTransient } from '@rookery/client';
import type { EventCard } from '@rookery/protocol';
import { Link } from '@tanstack/react-router';
import { Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../platform/index.ts';
import styles from './agenda.module.css';
import { AnswerButtons } from './availability/answer-buttons.tsx';
import { ChildBadges, countsLabel, StatusBadge, takesAnswers } from './availability/statuses.tsx';
import { DateTile } from './date-tile.tsx';
import { useNow, whenLabel } from './dates.ts';
import { addressOf } from './event-link.tsx';
import { MatchLines } from './match-lines.tsx';
import { useDetail } from './queries.ts';

/** The event that a line in a conversation is about, as it is now. A series shows its next date. */
export function ChatCard({ card }: { card: EventCard }): ReactNode {
  const { data, error } = useDetail(card.eventId, card.recurrenceId);
  const now = useNow();
  if (error && !isTransient(error)) return <p>It is no longer in the schedule.</p>;
  if (!data) return error ? null : <div className={styles.waiting} />;

  const { occurrence } = data;
  const { title, location, cancelled, repeats, availability } = occurrence;
  const asks = takesAnswers(occurrence, now);
  const counts = availability && !cancelled && countsLabel(availability);
  return (
    <section aria-label={title} className={styles.card} data-cancelled={cancelled}>
      <DateTile occurrence={occurrence} />
      <Link to="/schedule/event/$id" {...addressOf(occurrence)} className={styles.summary}>
        <span className={styles.title}>
          <strong className="truncate">{title}</strong>
          {repeats && <Repeat role="img" aria-label="Repeats" />}
          {cancelled && <Badge tone="danger">Cancelled</Badge>}
          {!cancelled && !asks && availability?.mine && (
            <StatusBadge standing={availability.mine.standing} />
          )}
        </span>
        <span>{whenLabel(occurrence)}</span>
        {location && <span className="truncate">{location}</span>}
        <MatchLines occurrence={occurrence} />
        {counts && <span>{counts}</span>}
        {!asks && <ChildBadges occurrence={occurrence} />}
      </Link>
      {asks && <AnswerButtons occurrence={occurrence} />}
    </section>
  );
}
