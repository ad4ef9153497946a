import type { UseQueryResult } from '@tanstack/react-query';
import { CloudAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconTile } from './avatar.tsx';
import { Button } from './button.tsx';
import { messageOf } from './notice.tsx';
import { Spinner } from './spinner.tsx';
import styles from './states.module.css';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon, title, action, children }: EmptyProps): ReactNode {
  return (
    <div className={styles.state}>
      <IconTile icon={icon} size="lg" />
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

export function LoadingState(): ReactNode {
  return (
    <div className={styles.loading}>
      <Spinner />
    </div>
  );
}

export function ErrorState({
  error,
  onRetry,
}: {
  error: unknown;
  onRetry?: () => void;
}): ReactNode {
  return (
    <EmptyState
      icon={CloudAlert}
      title="That did not load"
      action={onRetry && <Button onPress={() => onRetry()}>Try again</Button>}
    >
      {messageOf(error)}
    </EmptyState>
  );
}

interface LoadedProps<T> {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}

/** Draws a query's data, or the loading or error state in its place. */
export function Loaded<T>({ query, children }: LoadedProps<T>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.isError) return <ErrorState error={query.error} onRetry={query.refetch} />;
  return <LoadingState />;
}
