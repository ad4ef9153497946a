/** So few items are quick to write even if each holds the longest text that is allowed. */
const ITEMS_PER_PIECE = 20;

function* listPieces(list: unknown[]): Generator<string> {
  yield '[';
  for (let at = 0; at < list.length; at += ITEMS_PER_PIECE) {
    const items = JSON.stringify(list.slice(at, at + ITEMS_PER_PIECE)).slice(1, -1);
    yield at === 0 ? items : `,${items}`;
  }
  yield ']';
}

/** The text of `JSON.stringify(body)`, with each list at the top level in several pieces. */
export function* jsonPieces(body: object): Generator<string> {
  const fields = Object.entries(body).filter(([, value]) => value !== undefined);
  yield '{';
  for (const [at, [name, value]] of fields.entries()) {
    yield `${at === 0 ? '' : ','}${JSON.stringify(name)}:`;
    yield* Array.isArray(value) ? listPieces(value) : [JSON.stringify(value)];
  }
  yield '}';
}
