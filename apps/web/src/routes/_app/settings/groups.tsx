import { createFileRoute } from '@tanstack/react-router';
import { ForManagers } from '../../../people/for-managers.tsx';

export const Route = createFileRoute('/_app/settings/groups')({ component: ForManagers });
