import type { Account } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { roleNames } from '../../people/index.ts';
import { Badge } from '../../platform/index.ts';

export function AccountBadges({ account }: { account: Account }): ReactNode {
  const { role, stage, linkExpiresAt } = account;
  return (
    <>
      {role !== 'member' && <Badge tone="accent">{roleNames[role]}</Badge>}
      {account.guardianIds && <Badge>{account.hasNoSignIn ? 'Child' : 'Minor'}</Badge>}
      {stage === 'new' && <Badge>{linkExpiresAt ? 'Invited' : 'Not joined'}</Badge>}
      {stage === 'suspended' && <Badge tone="danger">Suspended</Badge>}
    </>
  );
}
