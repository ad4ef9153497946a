import { MailQuestion } from 'lucide-react';
import type { Contribution } from '../../platform/index.ts';
import { SignInLinks } from './sign-in-links.tsx';

export const contribution: Contribution = {
  settings: [
    {
      section: 'Manage',
      label: 'Contact messages',
      description: 'From the sign-in page',
      icon: MailQuestion,
      to: '/settings/contact-messages',
      order: 30,
      isVisible: ({ me }) => me.role === 'admin',
    },
  ],
  slots: { signInLinks: SignInLinks },
};
