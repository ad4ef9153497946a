export { TeamChoices } from './choices.tsx';
export { useTeams } from './queries.ts';
export { TeamPage } from './team-page.tsx';
export { TeamsPage } from './teams-page.tsx';
