import type { Phrase, Value } from '@rookery/protocol';
import { phraseOf } from '../platform/index.ts';

export function asTyped(text: Value): Phrase {
  return phraseOf('text.asTyped', { text });
}
