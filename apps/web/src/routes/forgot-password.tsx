import { createFileRoute } from '@tanstack/react-router';
import { ForgotPassword } from '../administration/index.ts';

export const Route = createFileRoute('/forgot-password')({ component: ForgotPassword });
