import { accentsOf } from '@rookery/protocol';
import type { ReactNode } from 'react';
import styles from './branding.module.css';

/** The unsaved name and colour, in both themes at once. */
export function Preview({ name, colour }: { name: string; colour: string }): ReactNode {
  return (
    <div role="img" aria-label="Preview in the light and dark themes" className={styles.previews}>
      {Object.entries(accentsOf(colour)).map(([theme, accent]) => (
        <div key={theme} className={styles.preview} data-scheme={theme}>
          <strong className="truncate">{name}</strong>
          <p>
            Kick-off is at ten, <strong style={{ color: accent }}>@everyone</strong>
          </p>
          <span style={{ background: accent }}>Going</span>
        </div>
      ))}
    </div>
  );
}
