import { isTransient } from '@rookery/client';
import type { MyConversation } from '@rookery/protocol';
import { mayPost } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useParams, useRouter, useSearch } from '@tanstack/react-router';
import { MessageCircleOff } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import {
  api,
  ButtonLink,
  EmptyState,
  ErrorState,
  LoadingState,
  onDemand,
  Slot,
  useMe,
  useMedia,
  useSnapshot,
} from '../../platform/index.ts';
import { DropZone } from '../attachments/drop-zone.tsx';
import { Composer, type ComposerHandle } from '../composer/composer.tsx';
import { History } from '../messages/history.tsx';
import { usePlace } from '../messages/place.ts';
import { useLinkedReply } from '../threads/linked-reply.ts';
import { type Controls, ControlsContext, type Overlay } from './controls.ts';
import styles from './conversation.module.css';
import { ConversationHeader } from './conversation-header.tsx';
import { useMarkCleared } from './marked-unread.ts';
import { shownId } from './shown.ts';

const Overlays = onDemand(async () => (await import('./overlays.tsx')).Overlays);
const Panel = onDemand(async () => (await import('./panel.tsx')).Panel);
const ThreadPanel = onDemand(async () => (await import('../threads/thread-panel.tsx')).ThreadPanel);

export function ConversationScreen(): ReactNode {
  const { id } = useParams({ from: '/_app/_chat/c/$id' });
  const conversation = useSnapshot(({ groups: conversations }) =>
    conversations.find((one) => one.id === Number(id)),
  );

  return conversation ? (
    <Conversation key={conversation.id} conversation={conversation} />
  ) : (
    <Unknown groupId={Number(id)} />
  );
}

/** A notification can outrun the stream, so only the server can say that there is no such thing. */
function Unknown({ groupId }: { groupId: number }): ReactNode {
  const { error, refetch } = useQuery({
    queryKey: ['conversation', groupId],
    queryFn: () =>
      api('GET /api/messages/group/:groupId', { params: { groupId }, query: { limit: 1 } }),
    gcTime: 0,
  });

  if (!error) return <LoadingState />;
  if (isTransient(error)) return <ErrorState error={error} onRetry={refetch} />;
  return (
    <EmptyState
      icon={MessageCircleOff}
      title="This conversation is not available"
      action={<ButtonLink to="/">Go to your messages</ButtonLink>}
    >
      It was deleted, or you are not one of its members.
    </EmptyState>
  );
}

function Conversation({ conversation }: { conversation: MyConversation }): ReactNode {
  const { m, panel, thread } = useSearch({ from: '/_app/_chat/c/$id' });
  const navigation = usePlace(conversation, thread ? undefined : m);
  useLinkedReply(conversation.id, navigation.place);
  useMarkCleared(conversation);
  const hasPanel = Boolean(panel ?? thread);
  const { goTo } = navigation;
  const router = useRouter();
  const canPost = mayPost(useMe(), conversation);
  const composer = useRef<ComposerHandle>(null);
  const [overlay, setOverlay] = useState<Overlay>();
  // The width below which conversation.module.css lays the panel over the history.
  const isNarrow = useMedia('(width < 1100px)');
  const isCovered = (isNarrow && hasPanel) || overlay?.kind === 'pictures';

  useEffect(() => {
    if (isCovered) return;
    shownId.set(conversation.id);
    return () => shownId.set(undefined);
  }, [isCovered, conversation.id]);

  /** A menu that gives way to a dialog loses the focus, and must not close the dialog for it. */
  function close(closed: Overlay): void {
    setOverlay((open) => (open === closed ? undefined : open));
  }

  function closePanel(): void {
    if (router.history.canGoBack()) router.history.back();
    else
      void router.navigate({
        to: '/c/$id',
        params: { id: String(conversation.id) },
        replace: true,
      });
  }

  const controls = useMemo<Controls>(
    () => ({
      show: setOverlay,
      reply: (message) => composer.current?.reply(message),
      edit: (message) => composer.current?.edit(message),
      jumpTo: (messageId) => goTo({ at: 'message', messageId }),
      openThread({ id, groupId, threadId = id }) {
        const { search } = router.state.location;
        void router.navigate({
          to: '/c/$id',
          params: { id: String(groupId) },
          search: { thread: threadId },
          // One panel takes the place of another, so that closing it leads back to the conversation.
          replace: Boolean(search.panel ?? search.thread),
        });
      },
    }),
    [goTo, router],
  );

  return (
    <ControlsContext value={controls}>
      <div className={styles.screen} data-panel={hasPanel}>
        <DropZone groupId={conversation.id} isDisabled={!canPost} className={styles.conversation}>
          <ConversationHeader conversation={conversation} panel={panel} />
          <History conversation={conversation} {...navigation} />
          <Slot name="aboveComposer" props={{ conversation }} />
          {canPost ? (
            <Composer
              ref={composer}
              conversation={conversation}
              onSent={() => goTo({ at: 'end' })}
            />
          ) : (
            <p className={styles.readOnly}>
              {conversation.type === 'public'
                ? 'Only admins can post here. You can still react.'
                : 'This conversation is read-only.'}
            </p>
          )}
        </DropZone>
        {thread && !panel && (
          <div className={styles.panel} data-wide>
            <ThreadPanel
              key={thread}
              conversation={conversation}
              threadId={thread}
              linkedId={m}
              onClose={closePanel}
            />
          </div>
        )}
        {panel && (
          <div className={styles.panel}>
            <Panel conversation={conversation} panel={panel} onClose={closePanel} />
          </div>
        )}
      </div>
      {overlay && (
        <Overlays conversation={conversation} overlay={overlay} onClose={() => close(overlay)} />
      )}
    </ControlsContext>
  );
}
