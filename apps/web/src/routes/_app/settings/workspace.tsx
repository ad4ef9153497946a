import { createFileRoute } from '@tanstack/react-router';
import { SettingsPage } from '../../../workspace/index.ts';

export const Route = createFileRoute('/_app/settings/workspace')({ component: SettingsPage });
