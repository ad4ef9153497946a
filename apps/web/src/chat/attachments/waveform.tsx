import type { ReactNode } from 'react';
import styles from './player.module.css';

export function lengthLabel(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Levels run from 0 to 100, and `played` from 0 to 1. */
export function Waveform({ levels, played }: { levels: number[]; played: number }): ReactNode {
  const bars = levels.map((level, at) => `M${at + 0.5} ${50 - level / 2}v${level}`);
  return (
    <svg
      aria-hidden
      viewBox={`0 -6 ${levels.length} 112`}
      preserveAspectRatio="none"
      className={styles.waveform}
    >
      <path d={bars.join('')} />
      <path d={bars.slice(0, Math.round(played * levels.length)).join('')} />
    </svg>
  );
}
