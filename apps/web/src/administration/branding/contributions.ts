import { planIncludes } from '@rookery/protocol';
import { Palette } from 'lucide-react';
import type { Contribution } from '../../platform/index.ts';
import { BrandEffects, BrandLogo } from './brand.tsx';

export const contribution: Contribution = {
  // Not lazy, or the first screen would be drawn in the wrong colours.
  slots: { root: BrandEffects, logo: BrandLogo },
  settings: [
    {
      section: 'Workspace',
      label: 'Branding',
      description: 'Name, logo and colours',
      icon: Palette,
      to: '/settings/branding',
      order: 20,
      isVisible: ({ me, workspace }) =>
        me.role === 'admin' && planIncludes(workspace.plan, 'branding'),
    },
  ],
};
