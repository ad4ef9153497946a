import { createFileRoute } from '@tanstack/react-router';
import { NoSettingChosen } from '../../../settings/settings-layout.tsx';

export const Route = createFileRoute('/_app/settings/')({ component: NoSettingChosen });
