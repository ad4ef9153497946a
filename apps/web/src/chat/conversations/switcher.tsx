import { useNavigate } from '@tanstack/react-router';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  Count,
  Dialog,
  IconTile,
  SearchField,
  Stack,
  type Suggestion,
  useSuggestions,
} from '../../platform/index.ts';
import { useDestinations } from './destinations.tsx';

export function Switcher({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const [query, setQuery] = useState('');
  const q = query.trim();

  const destinations = useDestinations(q, 8);
  if (q) {
    destinations.push({
      key: 'search',
      title: `Search messages for “${q}”`,
      avatar: <IconTile icon={Search} size="sm" />,
      unreadCount: 0,
      open: () => void navigate({ to: '/search', search: { q } }),
    });
  }
  const { list, fieldProps, handleKey } = useSuggestions(
    'Conversations and people',
    destinations.map(
      ({ key, title, avatar, unreadCount, open }): Suggestion => ({
        key,
        content: (
          <>
            {avatar}
            <span className="truncate">{title}</span>
            <Count value={unreadCount} />
          </>
        ),
        choose() {
          onClose();
          open();
        },
      }),
    ),
  );

  return (
    <Dialog title="Jump to a conversation" hideTitle onClose={onClose}>
      <Stack gap={2}>
        <SearchField
          label="Jump to…"
          autoFocus
          value={query}
          onChange={setQuery}
          onKeyDown={handleKey}
          {...fieldProps}
        />
        {list}
      </Stack>
    </Dialog>
  );
}
