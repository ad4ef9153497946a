import { MessagesSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState, useWorkspace } from '../../platform/index.ts';
import styles from './sidebar.module.css';

export function NothingOpen(): ReactNode {
  const modifier = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  return (
    <EmptyState icon={MessagesSquare} title={useWorkspace().name}>
      Choose a conversation, or press <kbd className={styles.key}>{modifier} K</kbd> to jump to one.
    </EmptyState>
  );
}
