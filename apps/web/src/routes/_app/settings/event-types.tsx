import { createFileRoute } from '@tanstack/react-router';
import { TypesPage } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/settings/event-types')({ component: TypesPage });
