import type { Upload } from '@rookery/protocol';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { FileLink } from './file-link.tsx';
import styles from './player.module.css';
import { VoicePlayer } from './voice-player.tsx';

function pauseOthers({ target }: SyntheticEvent): void {
  for (const other of document.querySelectorAll<HTMLMediaElement>('audio, video')) {
    if (other !== target) other.pause();
  }
}

/** Video or audio. Nothing is converted, so what this browser cannot play is offered as a file. */
export function Player({ upload }: { upload: Upload }): ReactNode {
  const { url, name, type, voice } = upload;
  const [fault, setFault] = useState<string>();
  if (fault) return <FileLink upload={upload} note={fault} />;

  function giveUp(): void {
    setFault(
      navigator.onLine ? 'This browser cannot play it. Download it instead.' : 'Needs a connection',
    );
  }

  const media = { src: url, onError: giveUp, onPlay: pauseOthers };
  if (voice) return <VoicePlayer voice={voice} media={media} />;
  if (type.startsWith('audio/')) {
    return (
      <figure className={styles.audio}>
        <figcaption className="truncate">{name}</figcaption>
        <audio {...media} controls preload="metadata" aria-label={name} />
      </figure>
    );
  }
  return (
    <video
      {...media}
      // Without a time to start from, an iPhone shows no first frame.
      src={`${url}#t=0.001`}
      controls
      playsInline
      preload="metadata"
      aria-label={name}
      className={styles.video}
      // A browser that lacks the codec of the picture would play the sound alone.
      onLoadedData={({ currentTarget }) => currentTarget.videoWidth === 0 && giveUp()}
    />
  );
}
