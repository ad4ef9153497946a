import { createFileRoute } from '@tanstack/react-router';
import { AboutPage } from '../../../workspace/text-page.tsx';

export const Route = createFileRoute('/_app/settings/about')({ component: AboutPage });
