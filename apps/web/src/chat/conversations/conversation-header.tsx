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
  conversation: MyConversation;
  panel: 'info' | 'pins' | 'files' | undefined;
}

export function ConversationHeader({ conversation, panel }: Props): ReactNode {
  const title = useTitleOf()(conversation);
  usePageTitle(title);
  const toggle = (which: NonNullable<Props['panel']>) =>
    ({
      to: '/c/$id',
      params: { id: String(conversation.id) },
      search: { panel: panel === which ? undefined : which },
      replace: panel !== undefined,
    }) as const;

  return (
    <PageHeader>
      <BackButton to={viewOf(conversation) === 'teams' ? '/groups' : '/'} phoneOnly />
      <Link {...toggle('info')} className={styles.identity}>
        <ConversationAvatar conversation={conversation} />
        <div>
          <h1 className="truncate">{title}</h1>
          <Status conversation={conversation} />
        </div>
      </Link>
      <IconLink
        to="/search"
        search={{ in: conversation.id }}
        icon={Search}
        label="Search this conversation"
        className={styles.wideOnly}
      />
      <IconLink {...toggle('pins')} icon={Pin} label="Pinned messages" />
      <IconLink {...toggle('info')} icon={Info} label="Conversation details" />
    </PageHeader>
  );
}

function Status({ conversation }: { conversation: MyConversation }): ReactNode {
  const typing = useTypingLine(conversation);
  const count = useMemberCount(conversation);
  const partner = usePartnerOf()(conversation);
  const online = useStore(useClient().online, (ids) => ids);

  function status(): string {
    if (conversation.type === 'direct')
      return partner && online.has(partner.id) ? 'Online' : 'Offline';
    if (count === undefined) return 'Channel';
    const here =
      conversation.type === 'public'
        ? online.size
        : conversation.memberIds.filter((id) => online.has(id)).length;
    return here > 1 ? `${membersLabel(count)}, ${here} online` : membersLabel(count);
  }

  return (
    <p className="truncate" data-typing={typing !== undefined}>
      {typing ?? status()}
    </p>
  );
}
