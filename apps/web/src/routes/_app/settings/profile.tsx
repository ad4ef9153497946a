import { createFileRoute } from '@tanstack/react-router';
import { ProfilePage } from '../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/profile')({ component: ProfilePage });
