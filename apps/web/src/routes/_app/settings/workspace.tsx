import { createFileRoute } from '@tanstack/react-router';
import { SettingsPage } from '../../../workspace/settings-page.tsx';

export const Route = createFileRoute('/_app/settings/workspace')({ component: SettingsPage });
