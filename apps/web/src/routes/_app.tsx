import { createFileRoute } from '@tanstack/react-router';
import { Shell } from '../platform/index.ts';
import { SignedOut } from '../sign-in/index.ts';

export const Route = createFileRoute('/_app')({ component: () => <Shell SignedOut={SignedOut} /> });
