import { createFileRoute } from '@tanstack/react-router';
import { FamilyPage } from '../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/family')({ component: FamilyPage });
