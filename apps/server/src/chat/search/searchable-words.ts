import { foldedWordsOf, MENTION, type Message } from '@rookery/protocol';

/** The `words` of a message: its text, poll options and file names. Null if it has none. */
export function searchableWords({ system, content, poll, attachments }: Message): string | null {
  if (system || content === null) return null;
  let text = content.replace(MENTION, ' ');
  for (const option of poll?.options ?? []) text += ` ${option.text}`;
  for (const attachment of attachments ?? []) text += ` ${attachment.name}`;
  const words = foldedWordsOf(text);
  return words.length > 0 ? ` ${words.join(' ')} ` : null;
}
