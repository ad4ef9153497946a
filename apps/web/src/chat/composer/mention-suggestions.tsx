import type { Conversation } from '@rookery/protocol';
import { mayMentionEveryone } from '@rookery/protocol';
import { Megaphone } from 'lucide-react';
import { usePeopleSearch } from '../../people/index.ts';
import { Avatar, IconTile, nameOf, type Suggestion, useMe } from '../../platform/index.ts';

const SHOWN = 5;

export function useMentionSuggestions(
  conversation: Conversation,
  query: string | undefined,
  onPick: (name: string, userId?: number) => void,
): Suggestion[] {
  const me = useMe();
  // A space at the end closes the list, so that Enter after a picked name sends.
  const isOpen = query !== undefined && !query.endsWith(' ');
  const { people } = usePeopleSearch(
    isOpen
      ? { q: query, within: conversation, excludeSelf: true, excludeChildren: true, limit: SHOWN }
      : undefined,
  );
  if (!isOpen) return [];

  const suggestions = people.map(
    (user): Suggestion => ({
      key: String(user.id),
      content: (
        <>
          <Avatar user={user} size="sm" />
          <span className="truncate">{nameOf(user)}</span>
        </>
      ),
      choose: () => onPick(nameOf(user), user.id),
    }),
  );
  if (mayMentionEveryone(me, conversation) && 'everyone'.startsWith(query.toLowerCase())) {
    suggestions.push({
      key: 'everyone',
      content: (
        <>
          <IconTile icon={Megaphone} size="sm" /> Everyone here
        </>
      ),
      choose: () => onPick('everyone'),
    });
  }
  return suggestions;
}
