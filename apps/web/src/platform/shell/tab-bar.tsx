import { Link, useLocation, useMatches } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useSnapshot } from '../session/hooks.ts';
import type { Tab } from './contribution.ts';
import { Logo } from './logo.tsx';
import styles from './shell.module.css';
import { useContributions } from './slots.tsx';
import { useViewer } from './viewer.ts';

export function TabBar(): ReactNode {
  const viewer = useViewer();
  const isHidden = useMatches({
    select: (all) => all.some((match) => match.staticData.fullScreen),
  });
  const tabs = useContributions()
    .flatMap((contribution) => contribution.tabs ?? [])
    .filter((tab) => tab.isVisible?.(viewer) ?? true)
    .sort((a, b) => a.order - b.order);

  return (
    <nav aria-label="Main" className={styles.tabs} data-hidden={isHidden}>
      <Logo size="sm" />
      {tabs.map((tab) => (
        <TabLink key={tab.to} tab={tab} />
      ))}
    </nav>
  );
}

function TabLink({ tab: { to, label, icon: Icon, Badge, isCurrent } }: { tab: Tab }): ReactNode {
  const pathname = useLocation({ select: (location) => location.pathname });
  const current = useSnapshot(
    (snapshot) => isCurrent?.(pathname, snapshot) ?? `${pathname}/`.startsWith(`${to}/`),
  );
  return (
    <Link to={to} aria-current={current ? 'page' : undefined} className={styles.tab}>
      <span className={styles.tabIcon}>
        <Icon aria-hidden />
      </span>
      <span>{label}</span>
      {Badge && (
        <span className={styles.tabBadge}>
          <Badge />
        </span>
      )}
    </Link>
  );
}
