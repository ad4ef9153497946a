import { limits } from '@rookery/protocol';
import { useNavigate, useSearch } from '@tanstack/react-router';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import {
  EmptyState,
  Inline,
  List,
  Page,
  Row,
  SearchField,
  Section,
  Select,
  Slot,
  Stack,
  useSnapshot,
} from '../../platform/index.ts';
import { useDestinations } from '../conversations/destinations.tsx';
import { useTitleOf } from '../conversations/identity.tsx';
import { AuthorFilter } from './author-filter.tsx';
import { Results } from './results.tsx';

const PAUSE_MS = 200;

export function SearchPage(): ReactNode {
  const search = useSearch({ from: '/_app/_chat/search' });
  const navigate = useNavigate();
  const q = search.q ?? '';
  const [typed, setTyped] = useState(q);
  const [seenQuery, setSeenQuery] = useState(q);
  if (q !== seenQuery) {
    setSeenQuery(q);
    setTyped(q);
  }

  function change(part: typeof search): void {
    void navigate({ to: '/search', search: { ...search, ...part }, replace: true });
  }

  const onPause = useEffectEvent((text: string) => {
    if (text !== q) change({ q: text || undefined });
  });
  useEffect(() => {
    const timer = setTimeout(() => onPause(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <Page title="Search" back={{ to: '/', phoneOnly: true }}>
      <Stack gap={2}>
        <SearchField
          label="Search messages"
          autoFocus={!q}
          maxLength={limits.searchCharacters}
          value={typed}
          onChange={setTyped}
        />
        <Filters groupId={search.in} userId={search.from} onChange={change} />
      </Stack>
      {q.trim() && !search.in && !search.from && (
        <>
          <Places query={q} />
          <Slot name="searchResults" props={{ query: q }} />
        </>
      )}
      {q.trim() ? (
        <Results q={q} groupId={search.in} userId={search.from} />
      ) : (
        <EmptyState icon={Search} title="Find any message">
          The start of a word is enough. Put a phrase in quotes to match it exactly.
        </EmptyState>
      )}
    </Page>
  );
}

interface FiltersProps {
  groupId: number | undefined;
  userId: number | undefined;
  onChange: (part: { in?: number; from?: number }) => void;
}

function Filters({ groupId = 0, userId, onChange }: FiltersProps): ReactNode {
  const titleOf = useTitleOf();
  const conversations = useSnapshot(({ groups }) => groups)
    .map((conversation) => ({ value: conversation.id, label: titleOf(conversation) }))
    .sort((a, b) => a.label.localeCompare(b.label));

  return (
    <Inline fill>
      <Select
        label="Conversation"
        hideLabel
        options={[{ value: 0, label: 'Everywhere' }, ...conversations]}
        value={groupId}
        onChange={(id) => onChange({ in: id || undefined })}
      />
      <AuthorFilter userId={userId} onChange={(from) => onChange({ from })} />
    </Inline>
  );
}

function Places({ query }: { query: string }): ReactNode {
  const destinations = useDestinations(query, 4);
  if (destinations.length === 0) return null;
  return (
    <Section title="Conversations and people">
      <List>
        {destinations.map(({ key, title, avatar, open }) => (
          <Row key={key} leading={avatar} title={title} onPress={open} />
        ))}
      </List>
    </Section>
  );
}
