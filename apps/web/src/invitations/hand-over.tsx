import { Copy, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import { Inline, Stack } from '../ui/layout.tsx';
import { TextField } from '../ui/text-field.tsx';
import { toast } from '../ui/toast.tsx';

interface Props {
  label: string;
  text: string;
  /** More buttons. */
  children?: ReactNode;
}

/** A link or a password for a manager to pass on. */
export function HandOver({ label, text, children }: Props): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast('Copied.');
    } catch {
      toast('This browser will not copy from here. Select the text and copy it yourself.');
    }
  }

  return (
    <Stack gap={3}>
      <TextField
        label={label}
        isReadOnly
        value={text}
        inputProps={{ onFocus: ({ target }) => target.select() }}
      />
      <Inline fill>
        <Button variant="primary" icon={Copy} onPress={copy}>
          Copy
        </Button>
        {'share' in navigator && (
          // Closing the share sheet rejects, and is no fault.
          <Button icon={Share2} onPress={() => navigator.share({ text }).catch(() => undefined)}>
            Share
          </Button>
        )}
        {children}
      </Inline>
    </Stack>
  );
}
