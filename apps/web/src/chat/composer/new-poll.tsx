import { limits } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { Dialog, Form, Switch, TextField, useClient } from '../../platform/index.ts';
import type { Destination } from './destination.ts';

interface Props {
  to: Destination;
  onSent: () => void;
  onClose: () => void;
}

export function NewPoll({ to: { groupId, threadId }, onSent, onClose }: Props): ReactNode {
  const { outbox } = useClient();
  const [question, setQuestion] = useState('');
  const [typed, setTyped] = useState<string[]>([]);
  const [multiple, setMultiple] = useState(false);

  // There is always one empty field after the last answer, up to the limit.
  const count = Math.min(Math.max(typed.findLastIndex(Boolean) + 2, 2), limits.pollOptions);
  const fields = Array.from({ length: count }, (_, index) => ({ index, text: typed[index] ?? '' }));

  function send(): void {
    const options = typed.map((text) => text.trim()).filter(Boolean);
    if (!question.trim()) throw new Error('Write the question first.');
    if (options.length < 2) throw new Error('A poll needs at least two options.');
    if (new Set(options).size < options.length) throw new Error('Two options are the same.');
    outbox.send(groupId, { content: question.trim(), threadId, poll: { options, multiple } });
    onClose();
    onSent();
  }

  return (
    <Dialog title="New poll" onClose={onClose}>
      <Form onSubmit={send} submitLabel="Send poll" onCancel={onClose}>
        <TextField
          label="Question"
          autoFocus
          autoComplete="off"
          maxLength={limits.descriptionCharacters}
          value={question}
          onChange={setQuestion}
        />
        {fields.map(({ index, text }) => (
          <TextField
            key={index}
            label={`Option ${index + 1}`}
            placeholder={index > 1 ? 'Optional' : undefined}
            autoComplete="off"
            maxLength={limits.nameCharacters}
            value={text}
            onChange={(value) => setTyped(fields.map((one) => one.text).with(index, value))}
          />
        ))}
        <Switch isSelected={multiple} onChange={setMultiple}>
          Allow several answers
        </Switch>
      </Form>
    </Dialog>
  );
}
