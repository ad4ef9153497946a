import imported from '@khanacademy/simple-markdown';

// simple-markdown is a parser that takes the rules of a dialect. This file gives it our types.

export interface Rule<Part> {
  match(rest: string, state: unknown, before: string): string[] | null;
  parse(groups: string[], parse: (inner: string) => Part[]): Part | Part[];
}

interface Library {
  parserFor<Part>(rules: object): (source: string, state: { inline: true }) => Part[];
}

/** Node loads the package as CommonJS, which wraps its default export once more. */
const library: Library = Object(imported).default ?? imported;

/** `pattern` starts with `^`. The rule does not apply where the text before matches `notAfter`. */
export function rule<Part>(
  pattern: RegExp,
  parse: Rule<Part>['parse'],
  notAfter?: RegExp,
): Rule<Part> {
  return {
    match: (rest, _, before) => (notAfter?.test(before.slice(-2)) ? null : pattern.exec(rest)),
    parse,
  };
}

/** The first rule that matches wins, and the last must match anything. */
export function parserOf<Part>(rules: Rule<Part>[]): (source: string) => Part[] {
  let parser: ((source: string, state: { inline: true }) => Part[]) | undefined;
  // The library would turn tabs into spaces. They pass it as vertical tabs, which no message has.
  function parse(source: string): Part[] {
    parser ??= library.parserFor(
      rules.map((one, order) => ({
        order,
        match: one.match,
        parse: (groups: string[]) =>
          one.parse(
            groups.map((group) => group?.replaceAll('\v', '\t')),
            parse,
          ),
      })),
    );
    return parser(source.replaceAll('\t', '\v'), { inline: true });
  }
  return parse;
}
