export interface Addressee {
  email: string;
  firstName: string;
  lastName: string;
}

const ADDRESS = /([^\s<>(),;:"]+@[^\s<>(),;:"]+)/;

/** Mail programs write a name as `"Brook, Bea"`, with the last name first. */
function wordsOf(text: string): string[] {
  const inOrder = text.replace(/"([^",]+),([^",]+)"/, '$2 $1');
  return (
    inOrder
      .replaceAll('mailto:', '')
      .match(/[^\s<>(),;:"]+/g)
      ?.filter((word) => word !== '-') ?? []
  );
}

function readLine(line: string): Addressee[] {
  // The addresses land at the odd places, each between the text before it and the text after it.
  const parts = line.split(ADDRESS);
  const namesFollow =
    wordsOf(parts[0] ?? '').length === 0 && wordsOf(parts.at(-1) ?? '').length > 0;
  return parts.flatMap((email, at) => {
    if (at % 2 === 0) return [];
    const [firstName = email.slice(0, email.indexOf('@')), ...rest] = wordsOf(
      parts[namesFollow ? at + 1 : at - 1] ?? '',
    );
    return { email, firstName, lastName: rest.join(' ') };
  });
}

/**
 * Reads people as they are pasted from a mail's recipients, a spreadsheet or a note. Someone without
 * a name is called by the start of their address. It throws on a line that has no address.
 */
export function readAddressList(text: string): Addressee[] {
  return text.split(/\r?\n/).flatMap((line, at) => {
    const people = readLine(line);
    if (people.length > 0 || wordsOf(line).length === 0) return people;
    throw new Error(`Line ${at + 1} has no email address: ${line.trim()}`);
  });
}
