import { HeartHandshake } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState, Hint, Loaded, Page, useMe } from '../../platform/index.ts';
import { ChildCard } from './child-card.tsx';
import { useChildrenOf } from './queries.ts';

export function FamilyPage(): ReactNode {
  const query = useChildrenOf(useMe().id);
  return (
    <Page title="Family" back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={query}>
        {(children) =>
          children.length === 0 ? (
            <EmptyState icon={HeartHandshake} title="You are nobody’s guardian here">
              To add a child, open their team’s join link, or ask a manager.
            </EmptyState>
          ) : (
            <>
              {children.map((child) => (
                <ChildCard
                  key={child.id}
                  child={child}
                  siblings={children.filter((other) => other !== child)}
                />
              ))}
              <Hint>
                To add a child, or to put one on another team, open that team’s join link.
              </Hint>
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
