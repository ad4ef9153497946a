import { type Account, type AccountLink, limits } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Dialog, HandOver, Notice, Stack } from '../../platform/index.ts';

export type Credentials = { user: Pick<Account, 'firstName' | 'email'> } & (
  | { link: AccountLink }
  | { temporaryPassword: string }
);

/** Shows a new link or temporary password, this once. */
export function CredentialsDialog({
  wayIn,
  onClose,
}: {
  wayIn: Credentials;
  onClose: () => void;
}): ReactNode {
  const { firstName, email } = wayIn.user;
  if ('temporaryPassword' in wayIn) {
    return (
      <Dialog title={`Password for ${firstName}`} size="sm" onClose={onClose}>
        <Stack>
          <p>They sign in as {email} and then choose their own. It is not shown again.</p>
          <HandOver label="Temporary password" text={wayIn.temporaryPassword} />
        </Stack>
      </Dialog>
    );
  }
  return (
    <Dialog title={`Link for ${firstName}`} size="sm" onClose={onClose}>
      <Stack>
        <p>
          {wayIn.link.mailed
            ? `It is on its way to ${email}, and you can also send it yourself.`
            : 'Send it to them, and to nobody else.'}{' '}
          It works once, within {limits.invitationHours / 24} days.
        </p>
        {wayIn.link.notMailedBecause && (
          <Notice tone="warning">It was not mailed. {wayIn.link.notMailedBecause}</Notice>
        )}
        <HandOver label="Personal link" text={wayIn.link.url} />
      </Stack>
    </Dialog>
  );
}
