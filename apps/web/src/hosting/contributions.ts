import { lazy } from 'react';
import type { Contribution } from '../platform/index.ts';

export const contribution: Contribution = {
  slots: {
    belowSettings: lazy(async () => ({ default: (await import('./panel-link.tsx')).PanelLink })),
  },
};
