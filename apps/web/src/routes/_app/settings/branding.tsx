import { createFileRoute } from '@tanstack/react-router';
import { BrandingPage } from '../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/branding')({ component: BrandingPage });
