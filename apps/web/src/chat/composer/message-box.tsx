import type { Conversation } from '@rookery/protocol';
import { Smile } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type RefObject, useState } from 'react';
import { flushSync } from 'react-dom';
import { IconButton, isComposing, onDemand, useSuggestions } from '../../platform/index.ts';
import styles from './composer.module.css';
import { useMentionSuggestions } from './mention-suggestions.tsx';
import { mentionAt, type Typed } from './mentions.ts';

const EmojiPicker = onDemand(
  async () => (await import('../messages/emoji-picker.tsx')).EmojiPicker,
);

/** On a touch keyboard, Enter makes a new line and focus would cover half the screen. */
export function hasKeyboard(): boolean {
  return matchMedia('(hover: hover)').matches;
}

interface Props {
  field: RefObject<HTMLTextAreaElement | null>;
  conversation: Conversation;
  label: string;
  value: Typed;
  onChange: (value: Typed) => void;
  onSubmit: () => void;
  onFiles: (files: FileList) => void;
  /** Keys that the box has no use for itself. */
  onKeyDown: (event: KeyboardEvent) => void;
}

/** The text field, with its mention list and emoji button. */
export function MessageBox({
  field,
  conversation,
  label,
  value,
  onChange,
  onSubmit,
  onFiles,
  onKeyDown,
}: Props): ReactNode {
  const [caret, setCaret] = useState<number>();
  const [dismissedAt, setDismissedAt] = useState<number>();
  const [emojiAnchor, setEmojiAnchor] = useState<Element>();
  const typing = caret === undefined ? undefined : mentionAt(value.text, caret);
  const open = typing?.start === dismissedAt ? undefined : typing;

  function replace(start: number, end: number, insert: string, picked = value.picked): void {
    const text = value.text.slice(0, start) + insert + value.text.slice(end);
    const after = start + insert.length;
    flushSync(() => {
      onChange({ text, picked });
      setCaret(after);
    });
    field.current?.focus();
    field.current?.setSelectionRange(after, after);
  }

  const { list, fieldProps, handleKey } = useSuggestions(
    'People to mention',
    useMentionSuggestions(conversation, open?.query, (name, userId) => {
      if (!open || caret === undefined) return;
      replace(
        open.start,
        caret,
        `@${name} `,
        userId ? [...value.picked, [name, userId]] : value.picked,
      );
    }),
  );

  function handleKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || handleKey(event)) return;
    if (event.key === 'Escape' && list) {
      event.preventDefault();
      setDismissedAt(open?.start);
    } else if (
      event.key === 'Enter' &&
      !event.shiftKey &&
      (hasKeyboard() || event.ctrlKey || event.metaKey)
    ) {
      event.preventDefault();
      onSubmit();
    } else onKeyDown(event);
  }

  return (
    <div className={styles.box}>
      {list && <div className={styles.mentions}>{list}</div>}
      <div className={styles.grow} data-text={value.text}>
        <textarea
          ref={field}
          {...fieldProps}
          aria-label={label}
          placeholder={label}
          rows={1}
          dir="auto"
          spellCheck
          autoCapitalize="sentences"
          autoComplete="off"
          autoCorrect="off"
          value={value.text}
          onChange={({ target }) => {
            onChange({ text: target.value, picked: target.value ? value.picked : [] });
            setCaret(target.selectionStart);
            if (!typing) setDismissedAt(undefined);
          }}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
          onBlur={() => setCaret(undefined)}
          onKeyDown={handleKeyDown}
          onPaste={(event) => {
            const { files, types } = event.clipboardData;
            // Office programs add a picture of copied text. The text is what was meant.
            const isOfficeText = types.includes('text/plain') && types.includes('text/html');
            if (files.length === 0 || isOfficeText) return;
            event.preventDefault();
            onFiles(files);
          }}
        />
      </div>
      <IconButton
        icon={Smile}
        label="Insert emoji"
        className={styles.emoji}
        onPress={({ target }) => setEmojiAnchor(target)}
      />

      {emojiAnchor && (
        <EmojiPicker
          anchor={emojiAnchor}
          onClose={() => setEmojiAnchor(undefined)}
          onPick={(emoji) =>
            replace(field.current?.selectionStart ?? 0, field.current?.selectionEnd ?? 0, emoji)
          }
        />
      )}
    </div>
  );
}
