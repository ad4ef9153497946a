import { type MyConversation, mayPost } from '@rookery/protocol';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Checkbox, toastError, useClient, useMe } from '../../platform/index.ts';
import { DropZone } from '../attachments/drop-zone.tsx';
import { Composer, type ComposerHandle } from '../composer/composer.tsx';
import { draftKeyOf } from '../composer/destination.ts';
import { useDraft } from '../composer/drafts.ts';
import { type Controls, ControlsContext, type Overlay } from '../conversations/controls.ts';
import { Overlays } from '../conversations/overlays.tsx';
import styles from './thread.module.css';

interface Props {
  conversation: MyConversation;
  threadId: number;
  /** What the box is called. */
  label: string;
  autoFocus: boolean;
  jumpTo: Controls['jumpTo'];
  onSent?: () => void;
  children: ReactNode;
}

/** Gives replies a composer and menus of their own, apart from those of the conversation. */
export function ThreadFrame(props: Props): ReactNode {
  const { conversation, threadId, label, autoFocus, jumpTo, onSent, children } = props;
  const { threads } = useClient();
  const canPost = mayPost(useMe(), conversation);
  const draftKey = draftKeyOf({ groupId: conversation.id, threadId });
  const [draft, changeDraft] = useDraft(draftKey);
  const composer = useRef<ComposerHandle>(null);
  const [overlay, setOverlay] = useState<Overlay>();
  const controls = useMemo<Controls>(
    () => ({
      show: setOverlay,
      reply: (message) => composer.current?.reply(message),
      edit: (message) => composer.current?.edit(message),
      jumpTo,
    }),
    [jumpTo],
  );

  function showEnd(): void {
    if (threads.get().get(threadId)?.hasNewer) threads.open(threadId).catch(toastError);
    onSent?.();
  }

  return (
    <ControlsContext value={controls}>
      <DropZone groupId={draftKey} isDisabled={!canPost} className={styles.frame}>
        {children}
        {canPost && (
          <div className={styles.compose}>
            <Composer
              ref={composer}
              conversation={conversation}
              threadId={threadId}
              label={label}
              autoFocus={autoFocus}
              onSent={showEnd}
            />
            <Checkbox
              isSelected={draft.alsoInConversation ?? false}
              onChange={(alsoInConversation) => changeDraft({ alsoInConversation })}
            >
              Also send to the conversation
            </Checkbox>
          </div>
        )}
      </DropZone>
      {overlay && (
        <Overlays
          conversation={conversation}
          overlay={overlay}
          onClose={() => setOverlay((open) => (open === overlay ? undefined : open))}
        />
      )}
    </ControlsContext>
  );
}
