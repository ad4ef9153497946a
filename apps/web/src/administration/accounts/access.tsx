import type { Account } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { Ban, KeyRound, Link2, Link2Off, RotateCcw, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Confirm,
  fullTime,
  List,
  Row,
  Section,
  toastError,
  useMe,
} from '../../platform/index.ts';
import { type Credentials, CredentialsDialog } from './credentials.tsx';

const HANDOUTS_END =
  'The links, temporary passwords, bot tokens and webhooks that they made end for good.';

/** Invites a person, resets their password, or suspends them. */
export function Access({ account }: { account: Account }): ReactNode {
  const navigate = useNavigate();
  const isAdmin = useMe().role === 'admin';
  const [asking, setAsking] = useState<'reset' | 'suspend' | 'delete'>();
  const [wayIn, setWayIn] = useState<Credentials>();
  const { name, stage, linkExpiresAt } = account;
  const request = { params: { id: account.id } };
  const onClose = (): void => setAsking(undefined);

  async function makeLink(): Promise<void> {
    setWayIn({ user: account, ...(await api('POST /api/users/:id/link', request)) });
  }

  async function erase(): Promise<void> {
    await api('DELETE /api/users/:id', request);
    await navigate({ to: '/settings/people', replace: true });
  }

  return (
    <Section title="Access">
      <List>
        {stage === 'suspended' ? (
          <Row
            leading={<RotateCcw aria-hidden />}
            title="Restore"
            description="Lets them sign in again."
            onPress={() => api('POST /api/users/:id/restore', request).catch(toastError)}
          />
        ) : (
          <>
            {!account.hasNoSignIn && (
              <>
                <Row
                  leading={<Link2 aria-hidden />}
                  title={
                    linkExpiresAt
                      ? 'Replace their link'
                      : `Make ${stage === 'new' ? 'an invitation' : 'a reset'} link`
                  }
                  description={
                    linkExpiresAt
                      ? 'The link that they have stops working.'
                      : 'They choose their own password.'
                  }
                  onPress={() => makeLink().catch(toastError)}
                />
                {linkExpiresAt && (
                  <Row
                    leading={<Link2Off aria-hidden />}
                    title="Revoke their link"
                    description={`It works until ${fullTime(linkExpiresAt)}.`}
                    onPress={() => api('DELETE /api/users/:id/link', request).catch(toastError)}
                  />
                )}
                <Row
                  leading={<KeyRound aria-hidden />}
                  title="Reset password"
                  description="Gives them a temporary one."
                  onPress={() => setAsking('reset')}
                />
              </>
            )}
            <Row
              leading={<Ban aria-hidden />}
              title="Suspend"
              description="Blocks sign-in and keeps their data."
              onPress={() => setAsking('suspend')}
            />
          </>
        )}
        {isAdmin && (
          <Row
            isDanger
            leading={<Trash2 aria-hidden />}
            title="Delete"
            description="Erases them, their messages and their files."
            onPress={() => setAsking('delete')}
          />
        )}
      </List>
      {asking === 'reset' && (
        <Confirm
          title={`Reset the password of ${name}?`}
          confirmLabel="Reset"
          onConfirm={() => api('POST /api/users/:id/reset-password', request).then(setWayIn)}
          onClose={onClose}
        >
          They are signed out everywhere, and their password stops working.
        </Confirm>
      )}
      {asking === 'suspend' && (
        <Confirm
          title={`Suspend ${name}?`}
          confirmLabel="Suspend"
          onConfirm={() => api('POST /api/users/:id/suspend', request)}
          onClose={onClose}
        >
          They are signed out everywhere, and cannot sign in until someone restores them.
          {account.manages && ` ${HANDOUTS_END}`}
        </Confirm>
      )}
      {asking === 'delete' && (
        <Confirm
          title={`Delete ${name}?`}
          confirmLabel="Delete for good"
          onConfirm={erase}
          onClose={onClose}
        >
          Their name, profile, messages and files are erased.{' '}
          <strong>This cannot be undone.</strong> To keep them, suspend the account instead.
          {account.manages && ` ${HANDOUTS_END}`}
        </Confirm>
      )}
      {wayIn && <CredentialsDialog wayIn={wayIn} onClose={() => setWayIn(undefined)} />}
    </Section>
  );
}
