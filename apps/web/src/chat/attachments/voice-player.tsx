import type { Voice } from '@rookery/protocol';
import { Pause, Play } from 'lucide-react';
import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { IconButton } from '../../platform/index.ts';
import styles from './player.module.css';
import { lengthLabel, Waveform } from './waveform.tsx';

interface Props {
  voice: Voice;
  media: ComponentProps<'audio'>;
}

/** The length comes with the message, so nothing is fetched until someone listens. */
export function VoicePlayer({ voice: { milliseconds, waveform }, media }: Props): ReactNode {
  const audio = useRef<HTMLAudioElement>(null);
  const [isPlaying, setPlaying] = useState(false);
  const [position, setPosition] = useState(0);

  function toggle(): void {
    if (isPlaying) audio.current?.pause();
    // A file that cannot be played also raises the element's error, which is handled there.
    else audio.current?.play().catch(() => setPlaying(false));
  }

  function seek(to: number): void {
    setPosition(to);
    if (audio.current) audio.current.currentTime = to / 1000;
  }

  return (
    <div className={styles.voice}>
      <audio
        {...media}
        ref={audio}
        preload="none"
        onPlaying={() => setPlaying(true)}
        onPause={() => setPlaying(false)}
        onEnded={() => seek(0)}
        onTimeUpdate={({ currentTarget }) => setPosition(currentTarget.currentTime * 1000)}
      />
      <IconButton
        variant="primary"
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause voice message' : 'Play voice message'}
        className={styles.round}
        onPress={toggle}
      />
      <div className={styles.track}>
        <Waveform levels={waveform} played={position / milliseconds} />
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={`${lengthLabel(position)} of ${lengthLabel(milliseconds)}`}
          max={milliseconds}
          step="any"
          value={position}
          onChange={({ target }) => seek(target.valueAsNumber)}
        />
      </div>
      <small>{lengthLabel(position || milliseconds)}</small>
    </div>
  );
}
