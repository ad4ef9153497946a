import { createFileRoute } from '@tanstack/react-router';
import { ForCoaches } from '../../../teams/index.ts';

export const Route = createFileRoute('/_app/settings/groups')({ component: ForCoaches });
