const firstNames =
  'Alex Bea Chidi Dana Emil Farah Gus Hana Ivo Jun Kira Leo Mina Noor Otto Pia Quinn'.split(' ');
const lastNames =
  'Adler Brook Costa Diaz Eze Frost Gill Haas Ito Jones Khan Lund Moss Novak Ortiz Park'.split(' ');
const subjects = [
  'Training',
  'The match',
  'Our minibus',
  'The kit order',
  'Warm-up',
  'The team photo',
  'Pitch two',
];
const news = [
  'starts at six',
  'is confirmed',
  'moves to Saturday',
  'needs two helpers',
  'is running late',
];
const remarks = ['', ' Bring water.', ' See you there!', ' Who can drive?', '', ' Thanks, all.'];

function pick(from: string[], index: number): string {
  return from[index % from.length] ?? '';
}

export function madeUpPerson(index: number): {
  email: string;
  firstName: string;
  lastName: string;
} {
  return {
    email: `user${index + 1}@example.org`,
    firstName: pick(firstNames, index),
    lastName: pick(lastNames, index),
  };
}

/** Each ends in its number, so that a test or a benchmark has a rare word to look for. */
export function madeUpMessage(index: number): string {
  return `${pick(subjects, index)} ${pick(news, index)}.${pick(remarks, index)} #${index + 1}`;
}
