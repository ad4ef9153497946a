import { FileUp } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import styles from './files.module.css';
import { useUploads } from './uploads.ts';

interface Props {
  groupId: number;
  isDisabled: boolean;
  className: string | undefined;
  children: ReactNode;
}

export function DropZone({ groupId, isDisabled, className, children }: Props): ReactNode {
  const { add } = useUploads(groupId);
  const [isOver, setOver] = useState(false);

  /** Left to the browser, a dropped file would replace the app. */
  function claim(event: DragEvent): boolean {
    if (!event.dataTransfer.types.includes('Files')) return false;
    event.preventDefault();
    return !isDisabled;
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the composer's button does the same without dragging
    <div
      className={className}
      onDragOver={(event) => setOver(claim(event))}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        if (claim(event)) add(event.dataTransfer.files);
      }}
    >
      {children}
      {isOver && (
        <p className={styles.drop}>
          <FileUp aria-hidden /> Drop to attach
        </p>
      )}
    </div>
  );
}
