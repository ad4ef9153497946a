import { createFileRoute } from '@tanstack/react-router';
import { BrandingPage } from '../../../branding/branding-page.tsx';

export const Route = createFileRoute('/_app/settings/branding')({ component: BrandingPage });
