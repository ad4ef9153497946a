import type { MyConversation } from '@rookery/protocol';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { BellDot, BellOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useUnreadThreads } from '../chat/index.ts';
import { Count, useSnapshot } from '../platform/index.ts';
import styles from './badges.module.css';
import { noticesQuery, settingsQuery } from './queries.ts';

export function useUnread(): { mentions: number; threads: number; notices: number } {
  return {
    mentions: useSnapshot(({ groups: conversations }) =>
      conversations.reduce((total, { mentionCount }) => total + mentionCount, 0),
    ),
    threads: useUnreadThreads().length,
    notices: useInfiniteQuery(noticesQuery).data?.pages[0]?.unreadCount ?? 0,
  };
}

export function InboxCount(): ReactNode {
  const { mentions, threads, notices } = useUnread();
  return <Count value={mentions + threads + notices} />;
}

export function LevelIcon({ conversation }: { conversation: MyConversation }): ReactNode {
  const level = useQuery(settingsQuery).data?.levels.find(
    ({ groupId }) => groupId === conversation.id,
  )?.level;
  if (!level) return null;
  const [Icon, label] = level === 'muted' ? [BellOff, 'Muted'] : [BellDot, 'Mentions only'];
  return <Icon role="img" aria-label={label} className={styles.mark} />;
}
