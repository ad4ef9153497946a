import { createFileRoute } from '@tanstack/react-router';
import { HostPanel } from '../hosting/index.ts';

export const Route = createFileRoute('/host')({ component: HostPanel });
