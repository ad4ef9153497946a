import type { Feature } from '../platform/index.ts';
import { teams } from './feature.ts';

export const teamsFeatures: Feature[] = [teams];

export { activeCoachIds, coachedTeamIds, teamRunBy } from './access.ts';
export { type Movement, tellOf } from './conversations.ts';
export { createTeamAs, nameKey } from './edit.ts';
export { hasTeams, loadJointConversations, loadTeams, requireTeams } from './load.ts';
export { changeRoster, moveMembers, type Roster, requireMayStaff } from './roster.ts';
