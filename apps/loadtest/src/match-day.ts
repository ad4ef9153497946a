import type { NewEvent } from '@rookery/protocol';
import type { Channel } from './channels.ts';
import { callApi } from './http.ts';
import type { Traffic } from './share.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

/** How often each person does a thing on a match day, on average. */
const EVERY_SECONDS = {
  send: 120,
  /** A message takes a few seconds to write, for which the app signals twice. */
  type: 60,
  react: 120,
  answer: 600,
  reconnect: 300,
  open: 600,
};

export function perSecond(habit: keyof typeof EVERY_SECONDS, people: number): number {
  return people / EVERY_SECONDS[habit];
}

export function matchDayTraffic(people: number): Omit<Traffic, 'seconds'> {
  return {
    senders: people,
    rate: perSecond('send', people),
    churn: perSecond('reconnect', people),
    reads: perSecond('open', people),
  };
}

/** Each club that has no match gets one, from its first person, who is its admin. */
export async function scheduleMatches(channels: Channel[]): Promise<Channel[]> {
  const day = new Date(Date.now() + 2 * DAY_MS).toISOString().slice(0, 10);
  const newEvent: NewEvent = {
    title: 'Home match',
    start: `${day}T14:00`,
    end: `${day}T16:00`,
    timeZone: 'UTC',
    tracksAvailability: true,
  };
  const schedule = async ({ url, tokens: [token] }: Channel): Promise<Channel['match']> => {
    const { event } = await callApi<{ event: { id: number; start: string } }>(
      { url, token },
      'POST /api/schedule/events',
      newEvent,
    );
    return { eventId: event.id, recurrenceId: event.start };
  };
  const scheduled = [];
  for (const channel of channels) {
    scheduled.push({ ...channel, match: channel.match ?? (await schedule(channel)) });
  }
  return scheduled;
}
