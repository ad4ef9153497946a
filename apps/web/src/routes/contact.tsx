import { createFileRoute } from '@tanstack/react-router';
import { Contact } from '../invitations/contact.tsx';

export const Route = createFileRoute('/contact')({ component: Contact });
