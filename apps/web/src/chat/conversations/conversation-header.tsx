import type { MyConversation } from '@rookery/protocol';
import { Link } from '@tanstack/react-router';
import { Info, Pin, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  BackButton,
  IconLink,
  PageHeader,
  useClient,
  usePageTitle,
  useStore,
} from '../../platform/index.ts';
import styles from './conversation.module.css';
import { ConversationAvatar, usePartnerOf, useTitleOf } from './identity.tsx';
import { membersLabel, useMemberCount } from './member-count.ts';
import { useTypingLine } from './typing-line.ts';
import { viewOf } from './views.ts';

interface Props {
  group: MyConversation;
  panel: 'info' | 'pins' | undefined;
}

export function ConversationHeader({ group, panel }: Props): ReactNode {
  const title = useTitleOf()(group);
  usePageTitle(title);
  const toggle = (which: NonNullable<Props['panel']>) =>
    ({
      to: '/c/$id',
      params: { id: String(group.id) },
      search: { panel: panel === which ? undefined : which },
      replace: panel !== undefined,
    }) as const;

  return (
    <PageHeader>
      <BackButton to={viewOf(group) === 'groups' ? '/groups' : '/'} phoneOnly />
      <Link {...toggle('info')} className={styles.identity}>
        <ConversationAvatar group={group} />
        <div>
          <h1 className="truncate">{title}</h1>
          <Status group={group} />
        </div>
      </Link>
      <IconLink
        to="/search"
        search={{ in: group.id }}
        icon={Search}
        label="Search this conversation"
        className={styles.roomy}
      />
      <IconLink {...toggle('pins')} icon={Pin} label="Pinned messages" />
      <IconLink {...toggle('info')} icon={Info} label="Conversation details" />
    </PageHeader>
  );
}

function Status({ group }: { group: MyConversation }): ReactNode {
  const typing = useTypingLine(group);
  const count = useMemberCount(group);
  const partner = usePartnerOf()(group);
  const online = useStore(useClient().online, (ids) => ids);

  function status(): string {
    if (group.type === 'direct') return partner && online.has(partner.id) ? 'Online' : 'Offline';
    if (count === undefined) return 'Channel';
    const here =
      group.type === 'public' ? online.size : group.memberIds.filter((id) => online.has(id)).length;
    return here > 1 ? `${membersLabel(count)}, ${here} online` : membersLabel(count);
  }

  return (
    <p className="truncate" data-typing={typing !== undefined}>
      {typing ?? status()}
    </p>
  );
}
