import { isDate } from '@rookery/calendar';
import { limits } from '@rookery/protocol';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, Inline, Select, TextField } from '../../platform/index.ts';
import type { DraftProps } from './draft.ts';

const meetings = [0, 10, 15, 20, 30, 45, 60, 75, 90, 120, 180];
const grounds = [
  { value: 'neither', label: 'Neither' },
  { value: 'home', label: 'Home' },
  { value: 'away', label: 'Away' },
] as const;

/** They stay behind one button until they are asked for, since most events are no matches. */
export function MatchFields({ draft, onChange }: DraftProps): ReactNode {
  const { opponent, homeOrAway, kit, meetMinutes } = draft;
  const [isOpen, setOpen] = useState(false);
  const [isAskedFor, setAskedFor] = useState(false);
  if (!isOpen && (opponent || homeOrAway || kit || meetMinutes)) setOpen(true);
  if (!isOpen && !isAskedFor) {
    return (
      <Inline>
        <Button variant="ghost" size="sm" icon={Plus} onPress={() => setAskedFor(true)}>
          Opponent, kit or meeting time
        </Button>
      </Inline>
    );
  }
  const text = { autoComplete: 'off', maxLength: limits.matchDetailCharacters };
  return (
    <>
      <Inline fill gap={3}>
        <TextField
          {...text}
          label="Opponent"
          autoFocus={isAskedFor}
          value={opponent}
          onChange={(opponent) => onChange({ opponent })}
        />
        <Select
          label="Home or away"
          options={grounds}
          value={homeOrAway ?? 'neither'}
          onChange={(ground) => onChange({ homeOrAway: ground === 'neither' ? null : ground })}
        />
      </Inline>
      <Inline fill gap={3}>
        <TextField {...text} label="Kit" value={kit} onChange={(kit) => onChange({ kit })} />
        {!isDate(draft.start) && (
          <Select
            label="Meet"
            options={[...new Set([...meetings, meetMinutes ?? 0])].map((minutes) => ({
              value: minutes,
              label: minutes === 0 ? 'At the start' : `${minutes} min before`,
            }))}
            value={meetMinutes ?? 0}
            onChange={(minutes) => onChange({ meetMinutes: minutes || null })}
          />
        )}
      </Inline>
    </>
  );
}
