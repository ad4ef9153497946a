import { type ReactNode, useState } from 'react';
import { Button, Dialog, Form, HandOver, Hint, Stack, TextField } from '../../platform/index.ts';

interface Props {
  title: string;
  /** What the name is for. */
  about: string;
  initialName?: string;
  submitLabel: string;
  make: (name: string) => Promise<string>;
  secretLabel: string;
  /** How to use the secret. */
  usage: string;
  onClose: () => void;
}

/** Asks for a name, makes a secret, and shows it the one time that it can be shown. */
export function SecretDialog(props: Props): ReactNode {
  const { title, about, initialName = '', submitLabel, make, secretLabel, usage, onClose } = props;
  const [name, setName] = useState(initialName);
  const [secret, setSecret] = useState('');

  return (
    <Dialog title={title} onClose={onClose}>
      {secret ? (
        <Stack>
          <Hint>Copy it now, because it is not shown again. {usage}</Hint>
          <HandOver label={secretLabel} text={secret}>
            <Button autoFocus onPress={onClose}>
              Done
            </Button>
          </HandOver>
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
