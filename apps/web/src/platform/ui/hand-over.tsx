import { Copy, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { copy } from './copy.ts';
import { Inline, Stack } from './layout.tsx';
import { LocalLinkWarning } from './local-link.tsx';
import { TextField } from './text-field.tsx';

interface Props {
  label: string;
  text: string;
  /** More buttons. */
  children?: ReactNode;
}

/** A link, a password or a token to pass on. */
export function HandOver({ label, text, children }: Props): ReactNode {
  return (
    <Stack gap={3}>
      <TextField
        label={label}
        isReadOnly
        value={text}
        inputProps={{ onFocus: ({ target }) => target.select() }}
      />
      <Inline fill>
        <Button variant="primary" icon={Copy} onPress={() => copy(text)}>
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
      <LocalLinkWarning url={text} />
    </Stack>
  );
}
