import { createFileRoute } from '@tanstack/react-router';
import { NewPersonPage } from '../../../../people/new-person-page.tsx';

export const Route = createFileRoute('/_app/settings/people/new')({ component: NewPersonPage });
