import { storedFunction } from '../../platform/index.ts';
import { around, NEWER_FROM, PAGE_COLUMNS } from '../messages/around.ts';
import type { Around, Window } from '../messages/history.ts';
import { NO_UPPER_BOUND, OUTSIDE_THREADS, outsideThreads } from './runs.ts';

type Wanted = Window & { userId: number; groupId: number };

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    /** As `messages_around`, without the replies that show only in their threads. */
    roots_around(wanted: Wanted): Around;
    /** As `messages_around`, of one thread's replies. */
    replies_around(wanted: Wanted & { threadId: number }): Around;
  }
}

// A range and an order stand in for equality, since only the right index gives that order.
const roots = {
  columns: PAGE_COLUMNS,
  where: 'm.tenant_id = tenant and m.group_id between room and room',
};
const replies = `select ${PAGE_COLUMNS} from messages m where tenant_id = tenant`;

const rootsAround = around({
  older: outsideThreads({
    ...roots,
    above: '0',
    below: 'pivot',
    direction: 'desc',
    limit: 'older',
  }),
  newer: outsideThreads({
    ...roots,
    above: `${NEWER_FROM} - 1`,
    below: NO_UPPER_BOUND,
    direction: 'asc',
    limit: 'newer',
  }),
  pins: OUTSIDE_THREADS,
});

const repliesAround = around({
  older: `${replies} and thread_id >= root and (thread_id, id) < (root, pivot)
    order by thread_id desc, id desc limit older`,
  newer: `${replies} and thread_id <= root and (thread_id, id) >= (root, ${NEWER_FROM})
    order by thread_id, id limit newer`,
  pins: 'm.thread_id = root',
});

export const threadFunctions: string[] = [
  storedFunction('roots_around', rootsAround),
  storedFunction('replies_around', repliesAround),
];
