import { createFileRoute } from '@tanstack/react-router';
import { PersonPage } from '../../../../people/person-page.tsx';

export const Route = createFileRoute('/_app/settings/people/$id')({ component: PersonPage });
