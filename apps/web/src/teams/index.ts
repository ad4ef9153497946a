export { TeamChoices } from './choices.tsx';
export { ForCoaches } from './for-coaches.tsx';
export { makeFirstLink, shown, useTeams } from './queries.ts';
export { TeamPage } from './team-page.tsx';
export { TeamsPage } from './teams-page.tsx';
