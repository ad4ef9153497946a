import { loopbackFetch } from '@rookery/stack';
import type { Channel } from '../../../channels.ts';

/** Runs `work`, and records the node's longest stall from then until it is at rest again. */
export type Timed = <T>(label: string, work: () => Promise<T>) => Promise<T>;

/** Sends JSON or a file, and resolves to the text of the reply. Rejects unless it succeeds. */
export type Ask = (route: string, body?: object | File) => Promise<string>;

export function askAs({ url, tokens }: Channel, person: number): Ask {
  return async (route, given) => {
    const [method, path] = route.split(' ');
    const headers = new Headers({ authorization: `Bearer ${tokens[person]}` });
    let body: FormData | string | undefined;
    if (given instanceof File) {
      body = new FormData();
      body.set('file', given);
    } else if (given) {
      body = JSON.stringify(given);
      headers.set('content-type', 'application/json');
    }
    const reply = await loopbackFetch(url + path, { method, headers, body });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${route.slice(0, 80)}: ${reply.status} ${text}`);
    return text;
  };
}

/** A reply that was cut short or left things out would be quick for the wrong reason. */
export function requireCount(text: string, mark: string, expected: number): void {
  const found = text.split(mark).length - 1;
  if (found !== expected) throw new Error(`A reply had ${mark} ${found} times, not ${expected}`);
}

export function repeatTo(length: number, text: string): string {
  return text.repeat(Math.ceil(length / text.length)).slice(0, length);
}

export function times<T>(count: number, make: (at: number) => T): T[] {
  return Array.from({ length: count }, (_, at) => make(at));
}
