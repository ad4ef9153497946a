import type { Timeline } from '@rookery/client';
import {
  type RefObject,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { VirtualizerHandle } from 'virtua';
import { useClient } from '../../platform/index.ts';
import type { Place } from './place.ts';
import type { ListRow } from './rows.ts';

const AT_END_PX = 4;
const NEAR_PX = 48;
const FAR_PX = 240;
const LOAD_AHEAD_PX = 900;
const UNREAD_CONTEXT_PX = 56;

interface Scrolling {
  scroller: RefObject<HTMLElement | null>;
  list: RefObject<VirtualizerHandle | null>;
  distance: 'end' | 'near' | 'far';
  /** Whether new messages scroll into view. */
  isFollowing: RefObject<boolean>;
  /** Stops following, loading and marking until the list has gone to its next place. */
  holdStill: () => void;
  onScroll: () => void;
  onResize: () => void;
}

/** Goes to a place, follows the end, loads pages near the edges, and marks what shows as read. */
export function useScrolling(
  groupId: number,
  timeline: Timeline,
  rows: ListRow[],
  place: Place,
  isBeingRead: boolean,
): Scrolling {
  const { timelines, reading, connection, snapshot } = useClient();
  const scroller = useRef<HTMLElement>(null);
  const list = useRef<VirtualizerHandle>(null);
  const isFollowing = useRef(place.at === 'end');
  const lastTop = useRef(0);
  /** Until a jump lands, what is in view is not what the reader is about to see. */
  const landing = useRef<string>(undefined);
  const isHeld = useRef(false);
  const [distance, setDistance] = useState<Scrolling['distance']>('end');

  function hasLanded(handle: VirtualizerHandle): boolean {
    const index = landing.current ? rows.findIndex(({ key }) => key === landing.current) : -1;
    if (index < 0) return true;
    const top = handle.getItemOffset(index) - handle.scrollOffset;
    if (top > handle.viewportSize || top + handle.getItemSize(index) < 0) return false;
    landing.current = undefined;
    return true;
  }

  function survey(): void {
    const element = scroller.current;
    const handle = list.current;
    if (isHeld.current || !element || !handle?.viewportSize || !hasLanded(handle)) return;
    const top = element.scrollTop;
    const toEnd = element.scrollHeight - top - element.clientHeight;

    // Only scrolling up lets go of the end. Content that grows also moves it out of view.
    if (top < lastTop.current && toEnd > AT_END_PX) isFollowing.current = false;
    else if (toEnd <= (top > lastTop.current ? NEAR_PX : AT_END_PX)) {
      isFollowing.current ||= !timeline.hasNewer;
    }
    lastTop.current = top;
    if (isFollowing.current) setDistance('end');
    else setDistance(toEnd > FAR_PX || timeline.hasNewer ? 'far' : 'near');

    // A page that fails is asked for again at the next scroll or connection.
    if (toEnd < LOAD_AHEAD_PX) timelines.loadNewer(groupId).catch(() => undefined);
    if (top < LOAD_AHEAD_PX) timelines.loadOlder(groupId).catch(() => undefined);

    const lastShown = isFollowing.current
      ? rows.length
      : handle.findItemIndex(top + element.clientHeight);
    // A page, or one's own message, can be ahead of the stream, which has yet to say what is unread.
    const { cursor } = snapshot.get();
    const seen = rows.findLast(
      ({ message }, index) => index <= lastShown && message?.id && message.id <= cursor,
    )?.message;
    if (seen && isBeingRead) reading.markRead(groupId, seen.id);
  }

  function onResize(): void {
    const element = scroller.current;
    if (element && isFollowing.current) {
      element.scrollTop = element.scrollHeight;
      lastTop.current = element.scrollTop;
    }
    if (isFollowing.current) survey();
    else requestAnimationFrame(() => latestSurvey.current());
  }

  const latestSurvey = useRef(survey);
  useLayoutEffect(() => {
    latestSurvey.current = survey;
  });

  const arrive = useEffectEvent((target: Place) => {
    const index =
      target.at === 'end'
        ? -1
        : rows.findIndex(({ message }) => (message?.id ?? 0) >= target.messageId);
    isHeld.current = false;
    isFollowing.current = index < 0;
    landing.current = rows[index]?.key;
    if (index < 0) return;
    const isUnread = target.at === 'unread';
    list.current?.scrollToIndex(
      index,
      isUnread ? { offset: -UNREAD_CONTEXT_PX } : { align: 'center' },
    );
  });
  useLayoutEffect(() => arrive(place), [place]);

  const settle = useEffectEvent((_rows: ListRow[], _place: Place) => onResize());
  useLayoutEffect(() => settle(rows, place), [rows, place]);

  useEffect(() => connection.subscribe(() => latestSurvey.current()), [connection]);
  useEffect(() => {
    if (isBeingRead) latestSurvey.current();
  }, [isBeingRead]);

  function holdStill(): void {
    isHeld.current = true;
    isFollowing.current = false;
  }

  return { scroller, list, distance, isFollowing, holdStill, onScroll: survey, onResize };
}
