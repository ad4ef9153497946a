import { createFileRoute } from '@tanstack/react-router';
import { Join } from '../invitations/join.tsx';

export const Route = createFileRoute('/join')({ component: Join });
