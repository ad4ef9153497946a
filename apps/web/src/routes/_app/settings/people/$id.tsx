import { createFileRoute } from '@tanstack/react-router';
import { PersonPage } from '../../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/people/$id')({ component: PersonPage });
