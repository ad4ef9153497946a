import { createFileRoute } from '@tanstack/react-router';
import { SettingsLayout } from '../../platform/index.ts';

export const Route = createFileRoute('/_app/settings')({ component: SettingsLayout });
