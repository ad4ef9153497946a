import { useSearch } from '@tanstack/react-router';
import { Hash, Lock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SearchHint, usePeopleSearch } from '../../people/index.ts';
import {
  Hint,
  IconTile,
  List,
  nameOf,
  Page,
  Row,
  RowLink,
  SearchField,
  Section,
  toastError,
  useMe,
  useWorkspace,
} from '../../platform/index.ts';
import { LeftChannels } from './left-channels.tsx';
import { NewConversation } from './new-conversation.tsx';
import { useOpenDirect } from './open.ts';
import { PersonAvatar } from './person-avatar.tsx';

const SHOWN = 100;

export function NewChat(): ReactNode {
  const { type } = useSearch({ from: '/_app/_chat/new' });
  const { groupTypes } = useWorkspace();
  const isAdmin = useMe().role === 'admin';
  if (type) return <NewConversation type={type} />;

  return (
    <Page title="New chat" back={{ to: '/', phoneOnly: true }}>
      <List>
        {groupTypes.includes('private') && (
          <RowLink
            to="/new"
            search={{ type: 'private' }}
            replace
            leading={<IconTile icon={Lock} />}
            title="New private conversation"
            description="Only the people you add can see it"
          />
        )}
        {groupTypes.includes('public') && isAdmin && (
          <RowLink
            to="/new"
            search={{ type: 'public' }}
            replace
            leading={<IconTile icon={Hash} />}
            title="New channel"
            description="Everyone is in it"
          />
        )}
      </List>
      <LeftChannels />
      {groupTypes.includes('direct') ? (
        <People />
      ) : (
        <Hint>Direct messages are switched off here.</Hint>
      )}
    </Page>
  );
}

function People(): ReactNode {
  const [query, setQuery] = useState('');
  const openDirect = useOpenDirect();
  const found = usePeopleSearch({ q: query, excludeSelf: true, acceptsDirect: true, limit: SHOWN });

  return (
    <Section title="Message someone">
      <SearchField label="Search people" value={query} onChange={setQuery} />
      <List label="People">
        {found.people.map((user) => (
          <Row
            key={user.id}
            leading={<PersonAvatar user={user} />}
            title={nameOf(user)}
            description={user.displayName && user.name}
            onPress={() => openDirect(user.id, true).catch(toastError)}
          />
        ))}
      </List>
      <SearchHint
        found={found}
        none={query ? 'Nobody has that name.' : 'Nobody else has joined yet.'}
      />
    </Section>
  );
}
