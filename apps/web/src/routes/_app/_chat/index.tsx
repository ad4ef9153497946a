import { createFileRoute } from '@tanstack/react-router';
import { NothingOpen } from '../../../chat/index.ts';

export const Route = createFileRoute('/_app/_chat/')({ component: NothingOpen });
