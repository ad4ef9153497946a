import { createFileRoute } from '@tanstack/react-router';
import { ForManagers } from '../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/people')({ component: ForManagers });
