import { createFileRoute } from '@tanstack/react-router';
import { Join } from '../administration/index.ts';

export const Route = createFileRoute('/join')({ component: Join });
