import { fold, isNo, isYes, oneLine, quote } from '../text.ts';
import type { Cell } from './when.ts';
import { isBye, isUndecided, readSide } from './words.ts';

export interface Match {
  /** What the teams make, for a row that has no title of its own. */
  title: string;
  /** Null where the row is no match, or it is not known which team is ours. */
  opponent: string | null;
  homeOrAway: 'home' | 'away' | null;
  error: string | null;
}

const NO_MATCH: Match = { title: '', opponent: null, homeOrAway: null, error: null };
const MAX_TEAMS = 200;

function teamsIn(cell: Cell): [home: string, away: string] {
  return [oneLine(cell('homeTeam')), oneLine(cell('awayTeam'))];
}

/** The teams of the Home and Away columns, the busiest first, and the only one that is in every match. */
export function teamsOf(rows: Cell[]): { teams: string[]; inEveryMatch: string | null } {
  const matches = rows.map(teamsIn).filter((pair) => pair.every(Boolean));
  const named = matches.flat().filter((team) => !isBye(team) && !isUndecided(team));
  const ranked = [...Map.groupBy(named, fold).values()].sort((a, b) => b.length - a.length);
  const [first, second] = ranked.filter((mentions) => mentions.length >= matches.length);
  return {
    teams: ranked.slice(0, MAX_TEAMS).map(([name = '']) => name.slice(0, 200).toWellFormed()),
    inEveryMatch: second ? null : (first?.[0] ?? null),
  };
}

export function readMatch(cell: Cell, ourTeam: string | null): Match {
  const [home, away] = teamsIn(cell);
  if ([home, away, cell('opponent')].some(isBye)) {
    return { ...NO_MATCH, title: 'Bye', error: 'There is no match: a team has a bye.' };
  }
  if (!home || !away) return againstOpponent(cell);
  const title = `${home} v ${away}`;
  if (!ourTeam) return { ...NO_MATCH, title };
  if (fold(home) === fold(ourTeam))
    return { title, opponent: away, homeOrAway: 'home', error: null };
  if (fold(away) === fold(ourTeam))
    return { title, opponent: home, homeOrAway: 'away', error: null };
  return { ...NO_MATCH, title, error: `${quote(ourTeam)} does not play in this match.` };
}

/** The side may have a column, or be marked on the opponent: "@ Wrens", "vs Foxes", "Wrens (A)". */
function againstOpponent(cell: Cell): Match {
  const text = oneLine(cell('opponent')).slice(0, 600);
  const [, before = '', opponent = '', after = ''] =
    /^(?:(@|at(?= )|vs(?=[. ]))\.? ?)?(.*?)(?: ?\((h|a|home|away)\))?$/i.exec(text) ?? [];
  if (!opponent) return { ...NO_MATCH, title: teamsIn(cell).join('') };
  const flag = cell('homeOrAway');
  const flagged = isYes(flag) ? 'home' : isNo(flag) && flag.length > 1 ? 'away' : null;
  const homeOrAway = readSide(flag) ?? flagged ?? readSide(after || before);
  const team = oneLine(cell('team'));
  const [atHome, elsewhere] = team
    ? [`${team} v ${opponent}`, `${opponent} v ${team}`]
    : [`Match v ${opponent}`, `Match at ${opponent}`];
  return { title: homeOrAway === 'away' ? elsewhere : atHome, opponent, homeOrAway, error: null };
}
