import { keywordMatcher } from '@rookery/calendar';
import { type Client, createStore, isTransient } from '@rookery/client';
import type { EventDetail, Occurrence, OccurrenceQuery, ReplyOf } from '@rookery/protocol';
import { api, copyPart, session } from '../../platform/index.ts';
import { dateOf, here, spanOf } from '../dates.ts';

/** With one bar of signal a request neither fails nor returns. */
const PATIENCE_MS = 1_500;

export type Copy = ReplyOf<'GET /api/schedule/upcoming'>;

/** Whether a screen has been drawn from the copy since the server was last reached. */
export const isCopyShown = createStore(false);

export function signedInClient(): Client | undefined {
  const current = session.get();
  return current.status === 'signed-in' ? current.client : undefined;
}

function partOf(client: Client): ReturnType<typeof copyPart<Copy>> {
  return copyPart(client.snapshot.get().me.id, 'schedule');
}

export async function renewCopy(client: Client): Promise<void> {
  const copy = await api('GET /api/schedule/upcoming');
  // The session may have ended meanwhile, and its copy has then been wiped.
  if (signedInClient() === client) await partOf(client).write(copy);
}

export async function readCopy(): Promise<Copy | undefined> {
  const client = signedInClient();
  return client && partOf(client).read();
}

/** Gives the server's reply, or what `find` finds in the copy if the server is out of reach. */
export async function orFromCopy<T>(
  request: Promise<T>,
  find: (copy: Copy) => T | undefined,
): Promise<T> {
  try {
    await Promise.race([request, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    if (signedInClient()?.connection.get().status === 'online') return await request;
    const reply = await Promise.race([request, undefined]);
    if (reply !== undefined) return reply;
  } catch (error) {
    if (!isTransient(error)) throw error;
  }
  const copy = await readCopy();
  const found = copy && find(copy);
  if (found === undefined) return request;
  isCopyShown.set(true);
  return found;
}

export function occurrencesOf(
  copy: Copy,
  { from, to, q = '', answer }: OccurrenceQuery,
): Occurrence[] | undefined {
  if (answer || to <= copy.from || from >= copy.to) return undefined;
  const matches = keywordMatcher(q);
  const [firstDay, dayAfter] = [dateOf(here(from)), dateOf(here(to))];
  return copy.details
    .map(({ occurrence }) => occurrence)
    .filter((each) => {
      const [start, end] = spanOf(each);
      return (
        start < dayAfter &&
        end >= firstDay &&
        matches(each.title, each.opponent, each.location, each.description)
      );
    });
}

/** As on the server, a link names a day, and one without a day means the next date. */
export function detailOf(
  { details }: Copy,
  id: number,
  recurrenceId?: string,
): EventDetail | undefined {
  const dates = details.filter(({ event }) => event.id === id);
  if (recurrenceId)
    return dates.find(({ occurrence }) => dateOf(occurrence.recurrenceId) === dateOf(recurrenceId));
  const isNext = ({ occurrence }: EventDetail): boolean =>
    !occurrence.cancelled && Date.parse(occurrence.endAt) > Date.now();
  return dates.find(isNext) ?? dates.at(-1);
}
