import { equal, ok } from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import type { Message } from '@rookery/protocol';
import type { Channel } from '../channels.ts';
import { type Caller, callApi } from '../http.ts';

const PAGE = 50;

interface Page {
  messages: Message[];
}

/** A seeded channel, whose message N ends in `#N`. Each call checks its reply. */
export interface SeededHistory {
  /** From a random depth. */
  readPage(turn: number): Promise<void>;
  /** For a word that only one message has. */
  search(turn: number): Promise<void>;
}

export function memberOf({ url, tokens }: Channel, turn: number): Caller {
  return { url, token: tokens[turn % tokens.length] };
}

function numberOf(message: Message | undefined): number {
  return Number(message?.content?.split('#').at(-1));
}

export async function openHistory(channel: Channel | undefined): Promise<SeededHistory> {
  ok(channel);
  const route = `GET /api/messages/group/${channel.groupId}?limit=${PAGE}`;
  const newest = (await callApi<Page>(memberOf(channel, 0), route)).messages.at(-1);
  ok(newest, 'The channel is empty');
  const count = numberOf(newest);
  const idOf = (number: number): number => newest.id - count + number;

  return {
    async readPage(turn) {
      const last = randomInt(PAGE, count);
      const before = idOf(last + 1);
      const { messages } = await callApi<Page>(
        memberOf(channel, turn),
        `${route}&before=${before}`,
      );
      equal(messages.length, PAGE);
      equal(numberOf(messages[0]), last - PAGE + 1);
      equal(numberOf(messages.at(-1)), last);
    },
    async search(turn) {
      // Search goes by word start, and a smaller number would be the start of larger ones.
      const number = randomInt(Math.floor(count / 10) + 1, count);
      const { messages } = await callApi<Page>(
        memberOf(channel, turn),
        `GET /api/search?q=${number}`,
      );
      equal(messages.map(numberOf).join(), String(number));
    },
  };
}
