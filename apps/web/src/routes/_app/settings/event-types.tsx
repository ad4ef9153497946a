import { createFileRoute } from '@tanstack/react-router';
import { TypesPage } from '../../../schedule/types-page.tsx';

export const Route = createFileRoute('/_app/settings/event-types')({ component: TypesPage });
