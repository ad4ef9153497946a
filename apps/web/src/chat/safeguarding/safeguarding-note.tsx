import { type Conversation, type ConversationSafeguarding, limits } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  api,
  Button,
  Notice,
  Stack,
  toastError,
  useMe,
  useRefetchOn,
  useUsers,
} from '../../platform/index.ts';
import { useOpenWithGuardians } from '../conversations/open.ts';
import { listNames } from './names.ts';
import styles from './safeguarding.module.css';

/** Beyond this many minors, the note gives the reason without the names. */
const MOST_NAMED = 2;

type Props = ConversationSafeguarding & { conversation: Conversation };

/** Says why guardians are here and that originals are kept, or why nobody can post. */
export function SafeguardingNote({ conversation }: { conversation: Conversation }): ReactNode {
  const queryKey = ['safeguarding', conversation.id];
  const { data } = useQuery({
    queryKey,
    queryFn: () => api('GET /api/groups/:id/safeguarding', { params: { id: conversation.id } }),
  });
  // Everyone online hears of each change of a person, so a crowd asks again only while it is stuck.
  const isCrowd = conversation.type === 'public' || conversation.type === 'managed';
  useRefetchOn(isCrowd && !data?.refusal ? [] : ['group:updated', 'user:updated'], queryKey);

  if (data?.refusal) return <Stopped {...data} conversation={conversation} />;
  return data?.keepsOriginals && <Reasons {...data} />;
}

function Reasons({ accompanied }: ConversationSafeguarding): ReactNode {
  const users = useUsers();
  const reasons =
    accompanied.length > MOST_NAMED
      ? ['Guardians are here for those who are under 18.']
      : accompanied.map(({ minorId, guardianIds }) => {
          const role = guardianIds.length > 1 ? 'are here as guardians' : 'is here as guardian';
          return `${listNames(guardianIds, users)} ${role} of ${listNames([minorId], users)}.`;
        });
  return (
    <p className={styles.note}>
      <ShieldCheck aria-hidden />
      <span>
        {reasons.join(' ')} Welfare officers can read edited and deleted messages for{' '}
        {limits.copyDays} days.
      </span>
    </p>
  );
}

function Stopped({ conversation, refusal, missing }: Props): ReactNode {
  const myId = useMe().id;
  const openWithGuardians = useOpenWithGuardians();
  const guardianIds = [...new Set(missing.flatMap((minor) => minor.guardianIds))];
  const names = listNames(guardianIds, useUsers());
  const isDirect = conversation.type === 'direct';

  function mend(): Promise<unknown> {
    const otherIds = conversation.memberIds.filter((id) => id !== myId);
    return isDirect
      ? openWithGuardians([...otherIds, ...guardianIds])
      : api('POST /api/groups/:id/guardians', { params: { id: conversation.id } });
  }

  return (
    <div className={styles.stopped}>
      <Notice tone="warning">
        <Stack gap={2}>
          <p>{refusal}</p>
          {guardianIds.length > 0 && (
            <div>
              <Button size="sm" onPress={() => mend().catch(toastError)}>
                {isDirect ? 'Continue with' : 'Add'}{' '}
                {guardianIds.length > 1 ? 'the guardians' : names}
              </Button>
            </div>
          )}
        </Stack>
      </Notice>
    </div>
  );
}
