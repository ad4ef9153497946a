import type { Timeline } from '@rookery/client';
import type { MyGroup } from '@rookery/protocol';
import { ArrowDown } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { Virtualizer } from 'virtua';
import { GroupAvatar, useTitleOf } from '../conversations/identity.tsx';
import { mayPost } from '../conversations/rights.ts';
import { useChanges, useClient, useMe, useStore } from '../session/hooks.ts';
import { Count } from '../ui/badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { dayLabel } from '../ui/time.ts';
import styles from './message-list.module.css';
import { MessageRow } from './message-row.tsx';
import type { Place } from './place.ts';
import { changedAtTop, rowsOf } from './rows.ts';
import { useScrolling } from './scrolling.ts';
import { SeenLine, useFurthestRead } from './seen.tsx';

const HIGHLIGHT_MS = 2_500;

interface Props {
  group: MyGroup;
  timeline: Timeline;
  place: Place;
  goTo: (place: Place) => void;
}

export function MessageList({ group, timeline, place, goTo }: Props): ReactNode {
  const me = useMe();
  const { outbox, connection } = useClient();
  const unsent = useStore(outbox, (entries) => entries);
  const rows = useMemo(
    () =>
      rowsOf(
        timeline,
        unsent.filter(({ groupId }) => groupId === group.id),
        me.id,
      ),
    [timeline, unsent, group.id, me.id],
  );
  const [drawn, setDrawn] = useState({ rows, shift: false });
  if (drawn.rows !== rows) setDrawn({ rows, shift: changedAtTop(drawn.rows, rows) });

  const { scroller, list, distance, isFollowing, onScroll, onResize } = useScrolling(
    group.id,
    timeline,
    rows,
    place,
  );
  const highlightedId = useHighlight(place);
  const furthestRead = useFurthestRead(group.id);

  const [firstNewId, setFirstNewId] = useState(group.unreadIds[0]);
  useChanges((events) => {
    const isWatching =
      !document.hidden && isFollowing.current && connection.get().status === 'online';
    if (isWatching || group.unreadCount > 0) return;
    const first = events.find(
      ({ type, data }) =>
        type === 'message:new' && data.groupId === group.id && data.userId !== me.id,
    );
    if (first) setFirstNewId(first.seq);
  });

  return (
    <div className={styles.history}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section ref={scroller} aria-label="Message history" tabIndex={0} className={styles.scroller}>
        <Virtualizer
          ref={list}
          data={rows}
          shift={drawn.shift}
          bufferSize={400}
          onScroll={onScroll}
          onResize={onResize}
        >
          {({ key, message, outgoing, startsDay, startsRun }, index) => (
            <div key={key} className={styles.row} data-last={index === rows.length - 1}>
              {!message && <Opening group={group} />}
              {message && startsDay && <p className={styles.day}>{dayLabel(message.createdAt)}</p>}
              {message && message.id === firstNewId && <p className={styles.new}>New messages</p>}
              {message && (
                <MessageRow
                  message={message}
                  outgoing={outgoing}
                  startsRun={startsRun === true}
                  showsAuthor={group.type !== 'direct'}
                  canReply={mayPost(me, group)}
                  isSeen={message.id <= furthestRead}
                  isHighlighted={message.id === highlightedId}
                />
              )}
              {message && !outgoing && !timeline.hasNewer && index === rows.length - 1 && (
                <SeenLine group={group} message={message} />
              )}
            </div>
          )}
        </Virtualizer>
      </section>
      {(distance === 'far' || (distance === 'near' && group.unreadCount > 0)) && (
        <div className={styles.latest}>
          <Count value={group.unreadCount} />
          <IconButton icon={ArrowDown} label="Jump to latest" onPress={() => goTo({ at: 'end' })} />
        </div>
      )}
    </div>
  );
}

function useHighlight(place: Place): number | undefined {
  const [faded, setFaded] = useState<Place>();
  useEffect(() => {
    const timer = setTimeout(setFaded, HIGHLIGHT_MS, place);
    return () => clearTimeout(timer);
  }, [place]);
  return place.at === 'message' && place !== faded ? place.messageId : undefined;
}

function Opening({ group }: { group: MyGroup }): ReactNode {
  const title = useTitleOf()(group);
  const about = {
    public: 'Everyone in the workspace is in this channel.',
    private: 'Only the members of this group can see it.',
    direct: 'This conversation is just between the two of you.',
    managed: 'You see messages from the time you joined this group.',
  };
  return (
    <div className={styles.opening}>
      <GroupAvatar group={group} size="lg" />
      <strong>{title}</strong>
      <p dir="auto">{group.description || about[group.type]}</p>
    </div>
  );
}
