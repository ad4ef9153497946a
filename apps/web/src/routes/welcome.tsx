import { createFileRoute } from '@tanstack/react-router';
import { Welcome } from '../administration/index.ts';

export const Route = createFileRoute('/welcome')({ component: Welcome });
