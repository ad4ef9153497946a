import { mention } from '@rookery/protocol';
import { pickFrom } from './pace.ts';

const COMMON_WORDS = `the to and we is at for you on in it can be are have will this with see all
  please thanks team game training match today tomorrow tonight Saturday Sunday morning field pitch
  north south coach parents kids bring water shirts boots kit bus lift car park late early start
  finish time minutes week home away score goal won lost great well done sorry who need help anyone
  after before there here meet gate rain cancelled moved confirmed snacks photo fees form referee
  keeper captain season league final warm up running back next last two three six ten`.split(/\s+/);
const SYLLABLES = 'ba den fi gor hal ju kel lo mar ne os pri ran sel tu vin wa yor zé'.split(' ');
const VOCABULARY = 20_000;
const ENDINGS = ['.', '.', '!', '?', '', ' 👍'];
const MENTION_SHARE = 0.05;

/** Past the common words, a rank is spelled in syllables, which gives each a word of its own. */
function wordOfRank(rank: number): string {
  const digits = [...rank.toString(SYLLABLES.length)];
  const syllables = digits.map((digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)]);
  return COMMON_WORDS[rank] ?? syllables.join('');
}

let words: string[] | undefined;

/** From 3 to 24 words. As in real language, a few words are frequent and most are rare. */
export function plainText(): string {
  words ??= Array.from({ length: VOCABULARY }, (_, rank) => wordOfRank(rank));
  const chosen = [];
  for (let left = 3 + Math.floor(Math.random() * 22); left > 0; left--) {
    chosen.push(words[Math.floor(VOCABULARY ** Math.random()) - 1]);
  }
  return chosen.join(' ') + pickFrom(ENDINGS);
}

/** One message in twenty mentions one of `userIds`. */
export function chatText(userIds: number[]): string {
  const mentions = userIds.length > 0 && Math.random() < MENTION_SHARE;
  return mentions ? `${mention(pickFrom(userIds))} ${plainText()}` : plainText();
}
