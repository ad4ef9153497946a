import { createFileRoute } from '@tanstack/react-router';
import { NewPersonPage } from '../../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/people/new')({ component: NewPersonPage });
