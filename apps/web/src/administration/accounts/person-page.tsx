import { type Account, outranks } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import {
  Avatar,
  api,
  briefTime,
  Form,
  Hint,
  Inline,
  Loaded,
  Notice,
  Page,
  refetch,
  Stack,
  toast,
  useEdits,
  useMe,
} from '../../platform/index.ts';
import { Relatives } from '../families/relatives.tsx';
import { Access } from './access.tsx';
import { AccountBadges } from './account-badges.tsx';
import styles from './people.module.css';
import { type Details, PersonFields } from './person-fields.tsx';
import { accountsKey, useFreshAccounts } from './queries.ts';
import { UnapprovedEmail } from './unapproved-email.tsx';

export function PersonPage(): ReactNode {
  const me = useMe();
  const id = Number(useParams({ from: '/_app/settings/people/$id' }).id);
  useFreshAccounts();
  const query = useQuery({
    queryKey: [...accountsKey, id],
    queryFn: () => api('GET /api/users/:id/account', { params: { id } }),
  });

  return (
    <Page key={id} title={query.data?.user.name ?? 'Person'} back={{ to: '/settings/people' }}>
      <Loaded query={query}>
        {({ user, emailOpensAccount }) => (
          <>
            <Identity account={user} />
            {outranks(user, me) ? (
              <Notice>
                {user.firstName} has more rights than you have, so you cannot change this account.
              </Notice>
            ) : (
              <>
                {!emailOpensAccount && !user.hasNoSignIn && <UnapprovedEmail account={user} />}
                <DetailsForm account={user} />
                <Relatives account={user} />
                {user.id !== me.id && <Access account={user} />}
              </>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Identity({ account }: { account: Account }): ReactNode {
  return (
    <div className={styles.identity}>
      <Avatar user={account} size="lg" />
      <Stack gap={1}>
        <Inline>
          <strong>{account.email || 'No sign-in'}</strong>
          <AccountBadges account={account} />
        </Inline>
        {account.email && (
          <Hint>
            {account.lastSeenAt ? `Last seen: ${briefTime(account.lastSeenAt)}` : 'Not seen yet'}
          </Hint>
        )}
      </Stack>
    </div>
  );
}

function DetailsForm({ account }: { account: Account }): ReactNode {
  const { value, changes, edit, clear, isUntouched } = useEdits<Details>(account);

  async function save(): Promise<void> {
    await api('PATCH /api/users/:id', { params: account, body: changes });
    await refetch([...accountsKey, account.id]);
    clear();
    toast('Saved.');
  }

  return (
    <Form onSubmit={save} submitLabel="Save" isDisabled={isUntouched}>
      <PersonFields
        value={value}
        onChange={edit}
        isChild={account.hasNoSignIn && account.guardianIds !== undefined}
      />
    </Form>
  );
}
