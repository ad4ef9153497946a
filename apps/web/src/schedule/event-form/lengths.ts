const units = [
  ['week', 10_080],
  ['day', 1440],
  ['hour', 60],
  ['minute', 1],
] as const;

/** "1 hour 30 minutes", "2 days". */
export function lengthLabel(minutes: number): string {
  const [unit, size] = units.find(([, each]) => each <= minutes) ?? ['minute', 1];
  const count = Math.floor(minutes / size);
  const rest = minutes % size;
  return `${count} ${unit}${count === 1 ? '' : 's'}${rest > 0 ? ` ${lengthLabel(rest)}` : ''}`;
}
