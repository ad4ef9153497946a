const PARTICLE = /^(van|von|der|den|de|del|della|di|da|dos|du|la|le|ten|ter|bin|al|el|بن|آل)$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;

export type Name = [first: string, last: string];

/** "Ana María Ruiz", "Jan van Dijk", "Seán O'Neill, Jr.", "Ruiz, Ana" or "RUIZ Ana". */
export function splitName(name: string, isSurnameFirst = false): Name {
  const [before = '', ...rest] = name.split(/ ?, ?/);
  const after = rest.join(', ');
  if (after && !SUFFIX.test(after)) return [after, before];
  const words = name.split(' ');
  const cutAt = (cut: number): Name => [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
  const capitals = words.filter(isInCapitals).length;
  const isMarked = capitals > 0 && capitals < words.length;
  const leads = isMarked && words.slice(0, capitals).every(isInCapitals);
  if (leads || (isSurnameFirst && words.length > 1)) {
    const [last, first] = cutAt(leads ? capitals : words.length - 1);
    return [first, last];
  }
  if (isMarked && words.slice(-capitals).every(isInCapitals)) return cutAt(words.length - capitals);
  const particle = words.findIndex((word, at) => at > 0 && PARTICLE.test(word));
  const last = words.length - (SUFFIX.test(words.at(-1) ?? '') ? 2 : 1);
  return cutAt(Math.max(particle > 0 ? particle : last, 1));
}

/** French lists mark the surname by capitals. Initials such as "JP" or "A.J." are not one. */
function isInCapitals(word: string): boolean {
  return /^(\p{Lu}[\p{Lu}'’-]{2,}|\p{Lu}[AEIOU]|EL|AL)$/u.test(word) && !SUFFIX.test(word);
}

/** The people in "Nora Quill; Abe Quill" or "Nora & Abe Quill". */
export function splitNames(cell: string): Name[] {
  const names = cell
    .split(/ ?[;/&+] ?| (?:and|und|et|y|en|e|och|og|ja) |(?<=\S \S+), (?=\S+ \S)/)
    .map((name) => splitName(name));
  return names.map(([first, last]) => [first, last || (names.at(-1)?.[1] ?? '')]);
}
