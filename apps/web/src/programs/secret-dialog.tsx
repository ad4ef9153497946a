import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { Hint, Inline, Stack } from '../ui/layout.tsx';
import { TextField } from '../ui/text-field.tsx';
import { toast, toastError } from '../ui/toast.tsx';
import styles from './programs.module.css';

interface Props {
  title: string;
  /** What the name is for. */
  about: string;
  initialName?: string;
  submitLabel: string;
  make: (name: string) => Promise<string>;
  /** How to use the secret. */
  usage: string;
  onClose: () => void;
}

/** Asks for a name, makes a secret, and shows it the one time that it can be shown. */
export function SecretDialog(props: Props): ReactNode {
  const { title, about, initialName = '', submitLabel, make, usage, onClose } = props;
  const [name, setName] = useState(initialName);
  const [secret, setSecret] = useState('');

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(secret);
    toast('Copied');
  }

  return (
    <Dialog title={title} onClose={onClose}>
      {secret ? (
        <Stack>
          <code className={styles.secret}>{secret}</code>
          <Hint>Copy it now, because it is not shown again. {usage}</Hint>
          <Inline fill>
            <Button icon={Copy} autoFocus onPress={() => copy().catch(toastError)}>
              Copy
            </Button>
            <Button variant="primary" onPress={onClose}>
              Done
            </Button>
          </Inline>
        </Stack>
      ) : (
        <Form
          submitLabel={submitLabel}
          onCancel={onClose}
          onSubmit={() => make(name).then(setSecret)}
        >
          <TextField
            label="Name"
            description={about}
            value={name}
            onChange={setName}
            autoComplete="off"
            autoFocus
            isRequired
          />
        </Form>
      )}
    </Dialog>
  );
}
