import type { Occurrence } from '@rookery/protocol';
import type { ReactNode } from 'react';
import styles from './agenda.module.css';
import { spanOf, spell } from './dates.ts';
import { useTypeColour } from './queries.ts';

/** The month and day, in the colour of the event's type. The date must also stand beside it. */
export function DateTile({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const [start] = spanOf(occurrence);
  const colourOf = useTypeColour();
  return (
    <span aria-hidden className={styles.leaf} style={colourOf(occurrence.typeId)}>
      {spell('monthAlone', start)}
      <b>{Number(start.slice(8, 10))}</b>
    </span>
  );
}
