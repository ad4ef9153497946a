import { createFileRoute } from '@tanstack/react-router';
import { UserGroupPage } from '../../../../user-groups/user-group-page.tsx';

export const Route = createFileRoute('/_app/settings/groups/$id')({ component: UserGroupPage });
