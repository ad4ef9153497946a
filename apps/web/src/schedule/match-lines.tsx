import type { Occurrence } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { fixtureLabel, meetingLabel, useTeamNames } from './match.ts';

/** The lines of a card that name the team and the match. What an event lacks takes no room. */
export function MatchLines({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { result, cancelled, cancelReason } = occurrence;
  const sides = [useTeamNames(occurrence), fixtureLabel(occurrence)].filter(Boolean).join(' · ');
  const latest = cancelled ? cancelReason : result || meetingLabel(occurrence);
  return (
    <>
      {sides && <span className="truncate">{sides}</span>}
      {latest && <span className="truncate">{latest}</span>}
    </>
  );
}
