import { createRootRoute } from '@tanstack/react-router';
import { Root } from '../platform/index.ts';

export const Route = createRootRoute({ component: Root });
