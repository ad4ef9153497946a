export { BotsPage } from './bots/bots-page.tsx';
export { SignedOut } from './signed-out.tsx';
