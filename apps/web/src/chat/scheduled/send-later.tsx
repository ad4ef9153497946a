import { deadline, randomUuid } from '@rookery/client';
import { type ReactNode, useState } from 'react';
import { api } from '../../platform/index.ts';
import { type Destination, draftKeyOf } from '../composer/destination.ts';
import { afterSending, useDraft } from '../composer/drafts.ts';
import { toContent } from '../composer/mentions.ts';
import { TimeDialog } from './time-dialog.tsx';

/** The draft stays in its box until the server has taken it. */
export function SendLater({ to, onClose }: { to: Destination; onClose: () => void }): ReactNode {
  const [draft, changeDraft] = useDraft(draftKeyOf(to));
  const [clientId] = useState(randomUuid);

  async function schedule(sendAt: string): Promise<void> {
    const { replyToId, alsoInConversation } = draft;
    const body = {
      ...to,
      clientId,
      content: toContent(draft),
      replyToId,
      alsoInConversation,
      sendAt,
    };
    await api('POST /api/scheduled-messages', { body, signal: deadline() });
    changeDraft(afterSending);
  }

  return <TimeDialog onChoose={schedule} onClose={onClose} />;
}
