import type { Group } from '@rookery/protocol';
import { Megaphone } from 'lucide-react';
import { useMembers } from '../conversations/identity.tsx';
import { mayMentionEveryone } from '../conversations/rights.ts';
import { useMe } from '../session/hooks.ts';
import { Avatar, IconTile, nameOf } from '../ui/avatar.tsx';
import { findPeople } from '../ui/match-name.ts';
import type { Suggestion } from '../ui/suggestions.tsx';

const SHOWN = 5;

export function useMentionSuggestions(
  group: Group,
  query: string | undefined,
  onPick: (name: string, userId?: number) => void,
): Suggestion[] {
  const me = useMe();
  const members = useMembers(group);
  // A space at the end closes the list, so that Enter after a picked name sends.
  if (query === undefined || query.endsWith(' ')) return [];

  const others = members.filter(({ id, status }) => id !== me.id && status === 'active');
  const suggestions = findPeople(others, query)
    .slice(0, SHOWN)
    .map(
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
  if (mayMentionEveryone(me, group) && 'everyone'.startsWith(query.toLowerCase())) {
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
