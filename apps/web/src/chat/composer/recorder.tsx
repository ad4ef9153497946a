import { ArrowUp, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { IconButton, toast } from '../../platform/index.ts';
import type { Attachable } from '../attachments/uploads.ts';
import { lengthLabel, Waveform } from '../attachments/waveform.tsx';
import composer from './composer.module.css';
import styles from './recorder.module.css';
import { BARS, type Progress, type Recording, startRecording } from './recording.ts';

interface Props {
  onRecorded: (file: Attachable) => void;
  onClose: () => void;
}

/** Takes the place of the composer's line while it records. */
export function Recorder({ onRecorded, onClose }: Props): ReactNode {
  const recording = useRef<Recording>(undefined);
  const [progress, setProgress] = useState<Progress>();

  const giveUp = useEffectEvent((error: Error) => {
    toast(
      error.name === 'NotAllowedError'
        ? "To record, allow the microphone in your browser's settings for this site."
        : 'No microphone could be used.',
    );
    onClose();
  });
  useEffect(() => {
    const starting = startRecording(setProgress).then(
      (started) => (recording.current = started),
      (error) => giveUp(error),
    );
    return () => void starting.then((started) => started?.finish());
  }, []);

  async function send(): Promise<void> {
    const finishing = recording.current?.finish();
    // A second press must not send it twice.
    recording.current = undefined;
    if (!finishing) return;
    onRecorded(await finishing);
    onClose();
  }

  const levels = [...Array(BARS).fill(0), ...(progress?.levels.slice(-BARS) ?? [])].slice(-BARS);
  return (
    <fieldset aria-label="Voice message" className={styles.recorder}>
      <IconButton icon={Trash2} label="Discard recording" onPress={onClose} />
      <div className={styles.meter}>
        <span role="timer" data-live={progress?.hasEnded === false}>
          {lengthLabel(progress?.milliseconds ?? 0)}
        </span>
        <Waveform levels={levels} played={1} />
      </div>
      <IconButton
        variant="primary"
        icon={ArrowUp}
        label="Send voice message"
        className={composer.send}
        autoFocus
        isPending={!progress}
        onPress={send}
      />
    </fieldset>
  );
}
