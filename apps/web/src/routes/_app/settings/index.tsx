import { createFileRoute } from '@tanstack/react-router';
import { NoSettingChosen } from '../../../platform/index.ts';

export const Route = createFileRoute('/_app/settings/')({ component: NoSettingChosen });
