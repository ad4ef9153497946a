/** Names of teams as one value of an audit entry, such as “Coaches”, “Players”. */
export function quotedNames(names: string[]): string {
  return names.map((name) => `“${name}”`).join(', ');
}
