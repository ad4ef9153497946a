import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DropZone } from 'react-aria-components/DropZone';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import { IconTile } from './avatar.tsx';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import styles from './file-drop.module.css';
import { Form } from './form.tsx';
import { Hint, Inline } from './layout.tsx';
import { TextField } from './text-field.tsx';

interface Props {
  extensions: string[];
  chosen: File | undefined;
  isPending: boolean;
  onChoose: (file: File) => void;
  /** What the file should hold. */
  children: ReactNode;
}

function fileOf(rows: string): File {
  return new File([rows], 'Pasted rows', { type: 'text/plain' });
}

function PasteDialog({
  onPaste,
  onClose,
}: {
  onPaste: (rows: string) => void;
  onClose: () => void;
}): ReactNode {
  const [rows, setRows] = useState('');
  return (
    <Dialog title="Paste rows" onClose={onClose}>
      <Form
        submitLabel="Preview"
        isDisabled={!rows.trim()}
        onCancel={onClose}
        onSubmit={() => {
          onClose();
          onPaste(rows);
        }}
      >
        <TextField
          label="Rows"
          description="Copy them from a spreadsheet, with their header if they have one."
          rows={8}
          autoFocus
          value={rows}
          onChange={setRows}
        />
      </Form>
    </Dialog>
  );
}

/** Takes one file to import, chosen, dropped or pasted, or rows that were copied from a sheet. */
export function FileDrop({ extensions, chosen, isPending, onChoose, children }: Props): ReactNode {
  const [isPasting, setPasting] = useState(false);
  const choose = (file: File | undefined): void => file && onChoose(file);
  return (
    <>
      <DropZone
        aria-label="Drop a file"
        className={styles.drop}
        onDrop={async ({ items }) => {
          // A spreadsheet copies a picture of its cells along with their text.
          const file = await items.find((item) => item.kind === 'file')?.getFile();
          const text = await items.find((item) => item.kind === 'text')?.getText('text/plain');
          choose(text && (!file || file.type.startsWith('image/')) ? fileOf(text) : file);
        }}
      >
        <IconTile icon={FileUp} size="lg" />
        <strong>{chosen?.name ?? 'You see a preview first'}</strong>
        <Hint>{children}</Hint>
        <Inline className={styles.buttons}>
          <FileTrigger acceptedFileTypes={extensions} onSelect={(files) => choose(files?.[0])}>
            <Button variant={chosen ? 'secondary' : 'primary'} isPending={isPending}>
              {chosen ? 'Choose another file' : 'Choose a file'}
            </Button>
          </FileTrigger>
          <Button onPress={() => setPasting(true)}>Paste rows</Button>
        </Inline>
      </DropZone>
      {isPasting && (
        <PasteDialog onPaste={(rows) => choose(fileOf(rows))} onClose={() => setPasting(false)} />
      )}
    </>
  );
}
