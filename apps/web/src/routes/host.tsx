import { createFileRoute } from '@tanstack/react-router';
import { HostPanel } from '../host/host-panel.tsx';

export const Route = createFileRoute('/host')({ component: HostPanel });
