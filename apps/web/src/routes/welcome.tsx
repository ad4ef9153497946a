import { createFileRoute } from '@tanstack/react-router';
import { Welcome } from '../invitations/welcome.tsx';

export const Route = createFileRoute('/welcome')({ component: Welcome });
