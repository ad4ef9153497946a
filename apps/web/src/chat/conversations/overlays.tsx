import type { MyConversation } from '@rookery/protocol';
import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api, Confirm, useClient, useStore } from '../../platform/index.ts';
import { PictureViewer } from '../attachments/picture-viewer.tsx';
import { EmojiPicker } from '../messages/emoji-picker.tsx';
import { ForwardDialog } from '../messages/forward-dialog.tsx';
import { MessageMenu } from '../messages/message-menu.tsx';
import { setReaction } from '../messages/reactions.tsx';
import { SeenDialog } from '../messages/seen-dialog.tsx';
import { ReportDialog } from '../safeguarding/report-dialog.tsx';
import type { Overlay } from './controls.ts';
import { ProfileCard } from './profile-card.tsx';

interface Props {
  conversation: MyConversation;
  overlay: Overlay;
  onClose: () => void;
}

export function Overlays({ conversation, overlay, onClose }: Props): ReactNode {
  const latest = useStore(useClient().timelines, (all) =>
    'message' in overlay
      ? all.get(conversation.id)?.messages.find(({ id }) => id === overlay.message.id)
      : undefined,
  );

  // On a phone, Back is how people close a picture or a sheet.
  useBlocker({
    enableBeforeUnload: false,
    shouldBlockFn({ action }) {
      if (action === 'BACK') onClose();
      return action === 'BACK';
    },
  });

  if (overlay.kind === 'profile') return <ProfileCard userId={overlay.userId} onClose={onClose} />;
  if (overlay.kind === 'pictures') return <PictureViewer {...overlay} onClose={onClose} />;

  const message = latest ?? overlay.message;
  switch (overlay.kind) {
    case 'actions':
      return (
        <MessageMenu
          conversation={conversation}
          message={message}
          anchor={overlay.anchor}
          onClose={onClose}
        />
      );
    case 'emoji':
      return (
        <EmojiPicker
          anchor={overlay.anchor}
          onClose={onClose}
          onPick={(emoji) => setReaction(message, emoji, true)}
        />
      );
    case 'forward':
      return <ForwardDialog message={message} onClose={onClose} />;
    case 'seen':
      return <SeenDialog conversation={conversation} message={message} onClose={onClose} />;
    case 'report':
      return <ReportDialog userId={message.userId} messageId={message.id} onClose={onClose} />;
    case 'delete':
      return (
        <Confirm
          title="Delete this message?"
          confirmLabel="Delete"
          onClose={onClose}
          onConfirm={() => api('DELETE /api/messages/:id', { params: { id: message.id } })}
        >
          It will be gone for everyone, and a marker will stand in its place.
        </Confirm>
      );
  }
}
