import { createFileRoute } from '@tanstack/react-router';
import { AboutPage } from '../../../workspace/index.ts';

export const Route = createFileRoute('/_app/settings/about')({ component: AboutPage });
