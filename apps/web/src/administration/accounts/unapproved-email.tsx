import type { Account } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { api, Button, Inline, Notice, refetch, Stack, toastError } from '../../platform/index.ts';
import { accountsKey } from './queries.ts';

export function UnapprovedEmail({
  account: { id, email, firstName },
}: {
  account: Account;
}): ReactNode {
  async function approve(): Promise<void> {
    await api('POST /api/users/:id/approve-email', { params: { id }, body: { email } });
    await refetch(accountsKey);
  }

  return (
    <Notice tone="warning">
      <Stack gap={2}>
        <p>
          No password link is mailed to this address, because whoever set it no longer manages or
          has fewer rights than {firstName}. Check that it is really theirs before you approve it.
        </p>
        <Inline>
          <Button size="sm" onPress={() => approve().catch(toastError)}>
            Approve the address
          </Button>
        </Inline>
      </Stack>
    </Notice>
  );
}
