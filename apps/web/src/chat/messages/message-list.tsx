import type { Timeline } from '@rookery/client';
import type { MyConversation } from '@rookery/protocol';
import { mayPost, showsInConversation } from '@rookery/protocol';
import { ArrowDown } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { Virtualizer } from 'virtua';
import {
  attention,
  Count,
  dayLabel,
  IconButton,
  useChanges,
  useClient,
  useMe,
  useStore,
  useToday,
} from '../../platform/index.ts';
import { ConversationAvatar, useTitleOf } from '../conversations/identity.tsx';
import { firstUnreadOf } from '../conversations/marked-unread.ts';
import { shownId } from '../conversations/shown.ts';
import styles from './message-list.module.css';
import { MessageRow } from './message-row.tsx';
import type { Place } from './place.ts';
import { changedAtTop, rowsOf } from './rows.ts';
import { useScrolling } from './scrolling.ts';
import { SeenLine, useFurthestRead } from './seen.tsx';

const HIGHLIGHT_MS = 2_500;

interface Props {
  conversation: MyConversation;
  timeline: Timeline;
  place: Place;
  goTo: (place: Place) => void;
  /** Else unread messages may lie before those that show, and nothing is marked as read. */
  isWhole: boolean;
}

export function MessageList({ conversation, timeline, place, goTo, isWhole }: Props): ReactNode {
  const me = useMe();
  const { outbox, connection, snapshot } = useClient();
  const isShown = useStore(shownId, (id) => id === conversation.id);
  const isWatched = useStore(attention, (isLooking) => isLooking && isShown);
  useToday();
  const unsent = useStore(outbox, (entries) => entries);
  const rows = useMemo(
    () =>
      rowsOf(
        timeline,
        // A refused reply shows here too, since its thread may never be opened again.
        unsent.filter(
          (one) => one.groupId === conversation.id && (one.refusal || showsInConversation(one)),
        ),
        me.id,
      ),
    [timeline, unsent, conversation.id, me.id],
  );
  const [drawn, setDrawn] = useState({ rows, shift: false });
  if (drawn.rows !== rows) setDrawn({ rows, shift: changedAtTop(drawn.rows, rows) });

  const { scroller, list, distance, isFollowing, holdStill, onScroll, onResize } = useScrolling(
    conversation.id,
    timeline,
    rows,
    place,
    isWatched && isWhole,
  );
  const highlightedId = useHighlight(place);
  const furthestRead = useFurthestRead(conversation.id, timeline.messages);

  const [firstNewId, setFirstNewId] = useState(firstUnreadOf(conversation));
  // What arrives unseen gets a line above it, and the list does not follow it past that line.
  useChanges((events) => {
    if (isWatched && isFollowing.current && connection.get().status === 'online') return;
    if (
      !events.some(
        ({ type, data }) =>
          type === 'message:new' && data.groupId === conversation.id && showsInConversation(data),
      )
    )
      return;
    const messageId = snapshot.get().groups.find(({ id }) => id === conversation.id)?.unreadIds[0];
    if (!messageId) return;
    if (conversation.unreadCount === 0) setFirstNewId(messageId);
    if (!(isFollowing.current && isWhole)) return;
    holdStill();
    goTo({ at: 'unread', messageId });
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
              {!message && <Opening conversation={conversation} />}
              {message && startsDay && <p className={styles.day}>{dayLabel(message.createdAt)}</p>}
              {message && message.id === firstNewId && <p className={styles.new}>New messages</p>}
              {message && (
                <MessageRow
                  message={message}
                  outgoing={outgoing}
                  startsRun={startsRun === true}
                  showsAuthor={conversation.type !== 'direct'}
                  canReply={mayPost(me, conversation)}
                  isSeen={message.id <= furthestRead}
                  isHighlighted={message.id === highlightedId}
                />
              )}
              {message && !outgoing && !timeline.hasNewer && index === rows.length - 1 && (
                <SeenLine conversation={conversation} message={message} />
              )}
            </div>
          )}
        </Virtualizer>
      </section>
      {(distance === 'far' || (distance === 'near' && conversation.unreadCount > 0)) && (
        <div className={styles.latest}>
          <Count value={conversation.unreadCount} />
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

function Opening({ conversation }: { conversation: MyConversation }): ReactNode {
  const title = useTitleOf()(conversation);
  const about = {
    public: conversation.isDefault
      ? 'Everyone in the workspace is in this channel.'
      : 'This channel is open to everyone in the workspace.',
    private: 'Only the members of this conversation can see it.',
    direct: 'This conversation is just between the two of you.',
    managed: 'You see messages from the time you joined this team.',
  };
  return (
    <div className={styles.opening}>
      <ConversationAvatar conversation={conversation} size="lg" />
      <strong>{title}</strong>
      <p dir="auto">{conversation.description || about[conversation.type]}</p>
    </div>
  );
}
