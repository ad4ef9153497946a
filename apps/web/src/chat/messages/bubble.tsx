import type { LinkPreview, Message } from '@rookery/protocol';
import { Ban, Check, CheckCheck, Clock3, Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { clockTime, fullTime } from '../../platform/index.ts';
import { Attachments } from '../attachments/attachments.tsx';
import { useControls } from '../conversations/controls.ts';
import styles from './bubble.module.css';
import { PollOptions } from './poll.tsx';
import { Quote } from './quote.tsx';
import { RichText } from './rich-text.tsx';

const deliveries = {
  waiting: { icon: Clock3, label: 'Waiting to send' },
  sent: { icon: Check, label: 'Sent' },
  seen: { icon: CheckCheck, label: 'Seen' },
};

const FEW_EMOJI = /^(?:\p{Extended_Pictographic}(?:\ufe0f|\p{Emoji_Modifier}|\u200d.)*\s*){1,3}$/u;

interface Props {
  message: Message;
  isMine: boolean;
  delivery: keyof typeof deliveries;
}

export function Bubble({ message, isMine, delivery }: Props): ReactNode {
  const { jumpTo } = useControls();
  const { content, replyToId, attachments, poll, preview, createdAt } = message;
  const { icon: DeliveryIcon, label } = deliveries[delivery];

  if (content === null) {
    return (
      <p className={styles.deleted}>
        <Ban aria-hidden /> Message deleted
      </p>
    );
  }
  const isBare = !replyToId && !attachments?.length && !poll && !preview && !message.forwarded;
  return (
    <div
      className={styles.bubble}
      data-emoji={isBare && FEW_EMOJI.test(content)}
      data-poll={poll !== undefined}
      data-pictures={attachments?.some(({ picture }) => picture)}
    >
      {message.forwarded && <em className={styles.forwarded}>Forwarded</em>}
      {replyToId && (
        <button type="button" className={styles.block} onClick={() => jumpTo(replyToId)}>
          <Quote groupId={message.groupId} messageId={replyToId} />
        </button>
      )}
      {attachments && <Attachments uploads={attachments} />}
      {content && <RichText content={content} />}
      {poll && <PollOptions message={message} poll={poll} />}
      {preview && <Preview preview={preview} />}
      <span className={styles.meta}>
        {message.pinnedAt && <Pin role="img" aria-label="Pinned" />}
        {message.editedAt && <span title={fullTime(message.editedAt)}>edited</span>}
        <time dateTime={createdAt} title={fullTime(createdAt)}>
          {clockTime(createdAt)}
        </time>
        {isMine && <DeliveryIcon role="img" aria-label={label} data-delivery={delivery} />}
      </span>
    </div>
  );
}

function Preview({ preview }: { preview: LinkPreview }): ReactNode {
  const { url, title, description, siteName, image } = preview;
  return (
    <a href={url} target="_blank" rel="noopener noreferrer" className={styles.preview}>
      <span>
        <small className="truncate">{siteName ?? new URL(url).hostname}</small>
        <strong>{title}</strong>
        {description && <span>{description}</span>}
      </span>
      {image?.picture && <img src={image.picture.thumbnailUrl} alt="" loading="lazy" />}
    </a>
  );
}
