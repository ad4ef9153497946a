import { Outlet } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { NotFound, useMe } from '../../platform/index.ts';

/** Closes the screens beneath it as soon as the viewer stops managing. */
export function ForManagers(): ReactNode {
  return useMe().manages ? <Outlet /> : <NotFound />;
}
