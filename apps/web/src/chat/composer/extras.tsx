import { ChartBar, Paperclip } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { IconButton, onDemand } from '../../platform/index.ts';
import styles from './composer.module.css';
import type { Destination } from './destination.ts';

const NewPoll = onDemand(async () => (await import('./new-poll.tsx')).NewPoll);

interface Props {
  to: Destination;
  onFiles: (files: FileList) => void;
  onSent: () => void;
}

/** What a message can be besides text. */
export function Extras({ to, onFiles, onSent }: Props): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [isPolling, setPolling] = useState(false);

  return (
    <div className={styles.extras}>
      <IconButton icon={Paperclip} label="Attach files" onPress={() => chooser.current?.click()} />
      <IconButton
        icon={ChartBar}
        label="Create a poll"
        className={styles.poll}
        onPress={() => setPolling(true)}
      />
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files) onFiles(target.files);
          target.value = '';
        }}
      />

      {isPolling && <NewPoll to={to} onSent={onSent} onClose={() => setPolling(false)} />}
    </div>
  );
}
