import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropZone } from 'react-aria-components/DropZone';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import { IconTile } from './avatar.tsx';
import { Button } from './button.tsx';
import styles from './file-drop.module.css';
import { Hint } from './layout.tsx';

interface Props {
  extensions: string[];
  chosen: File | undefined;
  isPending: boolean;
  onChoose: (file: File) => void;
  /** What the file should hold. */
  children: ReactNode;
}

/** Takes one file to import, chosen, dropped or pasted. */
export function FileDrop({ extensions, chosen, isPending, onChoose, children }: Props): ReactNode {
  const choose = (file: File | undefined): void => file && onChoose(file);
  return (
    <DropZone
      aria-label="Drop a file"
      className={styles.drop}
      onDrop={async ({ items }) =>
        choose(await items.find((item) => item.kind === 'file')?.getFile())
      }
    >
      <IconTile icon={FileUp} size="lg" />
      <strong>{chosen?.name ?? 'You see a preview first'}</strong>
      <Hint>{children}</Hint>
      <FileTrigger acceptedFileTypes={extensions} onSelect={(files) => choose(files?.[0])}>
        <Button variant={chosen ? 'secondary' : 'primary'} isPending={isPending}>
          {chosen ? 'Choose another file' : 'Choose a file'}
        </Button>
      </FileTrigger>
    </DropZone>
  );
}
