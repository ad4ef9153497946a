import { createFileRoute } from '@tanstack/react-router';
import { ForgotPassword } from '../invitations/forgot-password.tsx';

export const Route = createFileRoute('/forgot-password')({ component: ForgotPassword });
