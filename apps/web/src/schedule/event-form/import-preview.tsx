import { isDate } from '@rookery/calendar';
import type { EventImportRow } from '@rookery/protocol';
import { CircleAlert, CircleCheck, CopyCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge, Button, IconTile, List, Row, RowWarnings, Section } from '../../platform/index.ts';
import { whenLabel } from '../dates.ts';
import styles from './event-form.module.css';

const PAGE = 50;

function PreviewRow({ row }: { row: EventImportRow }): ReactNode {
  const { line, title, location, repeat, error, isDuplicate, start, end, startAt, endAt } = row;
  const when =
    start &&
    end &&
    startAt &&
    endAt &&
    whenLabel({ allDay: isDate(start), start, end, startAt, endAt });
  const meeting = row.meetMinutes && `Meet ${row.meetMinutes} min before`;
  const side = row.homeOrAway && { home: 'Home', away: 'Away' }[row.homeOrAway];
  const mark = error
    ? { icon: CircleAlert, colour: 'var(--danger)' }
    : { icon: CircleCheck, colour: 'var(--success)' };
  return (
    <Row
      leading={
        <IconTile
          size="sm"
          {...(isDuplicate ? { icon: CopyCheck, colour: 'var(--text-muted)' } : mark)}
        />
      }
      title={title || 'No title'}
      trailing={row.cancelled && <Badge tone="danger">Cancelled</Badge>}
      description={
        <>
          {[when, meeting, repeat, side, location].filter(Boolean).join(' · ')}
          {!error && <RowWarnings warnings={row.warnings} />}
          {error && (
            <span className={styles.reason} data-duplicate={isDuplicate}>
              Line {line}: {error}
            </span>
          )}
        </>
      }
    />
  );
}

export function PreviewList({ title, rows }: { title: string; rows: EventImportRow[] }): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  if (rows.length === 0) return null;
  return (
    <Section title={`${title} (${rows.length.toLocaleString()})`}>
      <List label={title}>
        {rows.slice(0, limit).map((row) => (
          <PreviewRow key={`${row.line} ${row.start}`} row={row} />
        ))}
      </List>
      {rows.length > limit && <Button onPress={() => setLimit(limit * 4)}>Show more</Button>}
    </Section>
  );
}
