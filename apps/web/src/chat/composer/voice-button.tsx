import { Mic } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton, onDemand } from '../../platform/index.ts';
import type { Attachable } from '../attachments/uploads.ts';
import styles from './composer.module.css';

const Recorder = onDemand(async () => (await import('./recorder.tsx')).Recorder);

export function VoiceButton({ onRecorded }: { onRecorded: (file: Attachable) => void }): ReactNode {
  const [isRecording, setRecording] = useState(false);
  // Browsers offer the microphone only over HTTPS and on localhost.
  if (!isSecureContext) return null;
  return (
    <>
      <IconButton
        icon={Mic}
        label="Record a voice message"
        className={styles.record}
        onPress={() => setRecording(true)}
      />
      {isRecording && <Recorder onRecorded={onRecorded} onClose={() => setRecording(false)} />}
    </>
  );
}
