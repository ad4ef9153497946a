import { createFileRoute } from '@tanstack/react-router';
import { NothingOpen } from '../../../conversations/nothing-open.tsx';

export const Route = createFileRoute('/_app/_chat/')({ component: NothingOpen });
