import type { Feature } from '../platform/index.ts';
import { teams } from './feature.ts';

export const teamsFeatures: Feature[] = [teams];

export { type Movement, tellOf } from './conversations.ts';
export { createTeamAs, nameKey } from './edit.ts';
export { hasTeams, loadJointConversations, loadTeam, loadTeams, requireTeams } from './load.ts';
export { changeRoster, moveMembers, type Roster, requireMayStaff } from './roster.ts';
