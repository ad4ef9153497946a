import type { MyGroup } from '@rookery/protocol';
import { useParams, useRouter, useSearch } from '@tanstack/react-router';
import { MessageCircleOff } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Composer, type ComposerHandle } from '../composer/composer.tsx';
import { DropZone } from '../files/drop-zone.tsx';
import { History } from '../messages/history.tsx';
import { usePlace } from '../messages/place.ts';
import { useClient, useMe, useSnapshot, useStore } from '../session/hooks.ts';
import { ButtonLink } from '../ui/button.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { EmptyState, LoadingState } from '../ui/states.tsx';
import { type Controls, ControlsContext, type Overlay } from './controls.ts';
import styles from './conversation.module.css';
import { ConversationHeader } from './conversation-header.tsx';
import { mayPost } from './rights.ts';

const Overlays = onDemand(async () => (await import('./overlays.tsx')).Overlays);
const Panel = onDemand(async () => (await import('./panel.tsx')).Panel);

export function ConversationScreen(): ReactNode {
  const { id } = useParams({ from: '/_app/_chat/c/$id' });
  const group = useSnapshot(({ groups }) => groups.find((one) => one.id === Number(id)));
  const isCatchingUp = useStore(useClient().connection, ({ status }) => status === 'connecting');

  if (group) return <Conversation key={group.id} group={group} />;
  if (isCatchingUp) return <LoadingState />;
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

function Conversation({ group }: { group: MyGroup }): ReactNode {
  const { m, panel } = useSearch({ from: '/_app/_chat/c/$id' });
  const { place, error, goTo } = usePlace(group, m);
  const router = useRouter();
  const canPost = mayPost(useMe(), group);
  const composer = useRef<ComposerHandle>(null);
  const [overlay, setOverlay] = useState<Overlay>();

  /** A menu that gives way to a dialog loses the focus, and must not close the dialog for it. */
  function close(closed: Overlay): void {
    setOverlay((open) => (open === closed ? undefined : open));
  }

  function closePanel(): void {
    if (router.history.canGoBack()) router.history.back();
    else void router.navigate({ to: '/c/$id', params: { id: String(group.id) }, replace: true });
  }

  const controls = useMemo<Controls>(
    () => ({
      show: setOverlay,
      reply: (message) => composer.current?.reply(message),
      edit: (message) => composer.current?.edit(message),
      jumpTo: (messageId) => goTo({ at: 'message', messageId }),
    }),
    [goTo],
  );

  return (
    <ControlsContext value={controls}>
      <div className={styles.screen} data-panel={panel !== undefined}>
        <DropZone groupId={group.id} isDisabled={!canPost} className={styles.conversation}>
          <ConversationHeader group={group} panel={panel} />
          <History group={group} place={place} error={error} goTo={goTo} />
          {canPost ? (
            <Composer ref={composer} group={group} onSent={() => goTo({ at: 'end' })} />
          ) : (
            <p className={styles.readOnly}>
              {group.type === 'public'
                ? 'Only admins can post here. You can still react.'
                : 'This conversation is read-only.'}
            </p>
          )}
        </DropZone>
        {panel && (
          <div className={styles.panel}>
            <Panel group={group} panel={panel} onClose={closePanel} />
          </div>
        )}
      </div>
      {overlay && <Overlays group={group} overlay={overlay} onClose={() => close(overlay)} />}
    </ControlsContext>
  );
}
