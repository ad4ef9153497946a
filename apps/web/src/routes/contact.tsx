import { createFileRoute } from '@tanstack/react-router';
import { Contact } from '../administration/index.ts';

export const Route = createFileRoute('/contact')({ component: Contact });
