import type { Occurrence } from '@rookery/protocol';
import { Link } from '@tanstack/react-router';
import { Lock } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { Badge, Button } from '../platform/index.ts';
import styles from './agenda.module.css';
import { AnswerButtons } from './availability/answer-buttons.tsx';
import {
  ChildBadges,
  countsLabel,
  lacksAnswer,
  StatusBadge,
  takesAnswers,
} from './availability/statuses.tsx';
import { dateOf, isOver, spanOf, spell, timeLabel, useNow } from './dates.ts';
import { addressOf, keyOf } from './event-link.tsx';
import { MatchLines } from './match-lines.tsx';
import { isSameMonth } from './period.ts';
import { useTypeColour } from './queries.ts';

const PAGE = 150;

interface RowProps {
  occurrence: Occurrence;
  onAnswered?: (occurrences: Occurrence[]) => void;
}

export function AgendaRow({ occurrence, onAnswered }: RowProps): ReactNode {
  const { title, location, cancelled, isPrivate, availability, typeId } = occurrence;
  const now = useNow();
  const colourOf = useTypeColour();
  // The buttons stay after a tap, so that nothing jumps and a slip can be put right.
  const [wasUnanswered] = useState(lacksAnswer(occurrence));
  const asks = (wasUnanswered || lacksAnswer(occurrence)) && takesAnswers(occurrence, now);
  const counts = availability && !cancelled && countsLabel(availability);
  return (
    <li
      className={styles.row}
      style={colourOf(typeId)}
      data-past={isOver(occurrence, now)}
      data-cancelled={cancelled}
    >
      <Link to="/schedule/event/$id" {...addressOf(occurrence)} className={styles.summary}>
        <span className={styles.title}>
          <strong className="truncate">{title}</strong>
          {isPrivate && <Lock role="img" aria-label="Private" />}
          {cancelled && <Badge tone="danger">Cancelled</Badge>}
          {!cancelled && !asks && availability?.mine && (
            <StatusBadge standing={availability.mine.standing} />
          )}
        </span>
        <span className="truncate">
          {timeLabel(occurrence)}
          {location && ' · '}
          <bdi>{location}</bdi>
        </span>
        <MatchLines occurrence={occurrence} />
        {counts && <span className="truncate">{counts}</span>}
        {!asks && <ChildBadges occurrence={occurrence} />}
      </Link>
      {asks && <AnswerButtons occurrence={occurrence} onAnswered={onAnswered} />}
    </li>
  );
}

function scrollHere(element: HTMLElement | null): void {
  const scroller = element?.offsetParent;
  if (element?.previousElementSibling) scroller?.scrollTo({ top: element.offsetTop });
}

interface Props extends Pick<RowProps, 'onAnswered'> {
  occurrences: Occurrence[];
  /** What began before this date is listed under it. Its month gets no heading. */
  firstDate: string;
}

/** Occurrences under the dates on which they start. It opens at today. */
export function Agenda({ occurrences, firstDate, onAnswered }: Props): ReactNode {
  const now = useNow();
  const today = dateOf(now);
  const [more, setMore] = useState(PAGE);
  const limit = more + occurrences.filter((each) => isOver(each, now)).length;
  const dayOf = (each: Occurrence): string =>
    [dateOf(spanOf(each)[0]), firstDate].sort()[1] ?? firstDate;
  const days = [...Map.groupBy(occurrences.slice(0, limit), dayOf)].sort(([a], [b]) =>
    a.localeCompare(b),
  );
  const [current] =
    days.find(([date, items]) => date >= today || items.some((each) => !isOver(each, now))) ?? [];
  return (
    <div className={styles.agenda}>
      {days.map(([date, items], at) => (
        <Fragment key={date}>
          {!isSameMonth(date, days[at - 1]?.[0] ?? firstDate) && (
            <h2 className={styles.month}>{spell('month', date)}</h2>
          )}
          <section
            ref={date === current ? scrollHere : undefined}
            aria-label={spell('full', date)}
            className={styles.day}
          >
            <p
              aria-hidden
              className={styles.date}
              data-today={date === today}
              data-past={date < today}
            >
              {spell('weekday', date)}
              <b>{Number(date.slice(8))}</b>
            </p>
            <ul className={styles.rows}>
              {items.map((each) => (
                <AgendaRow key={keyOf(each)} occurrence={each} onAnswered={onAnswered} />
              ))}
            </ul>
          </section>
        </Fragment>
      ))}
      {occurrences.length > limit && (
        <Button onPress={() => setMore(more + PAGE)}>Show more</Button>
      )}
    </div>
  );
}
