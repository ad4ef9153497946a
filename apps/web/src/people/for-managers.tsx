import { Outlet } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useMe } from '../session/hooks.ts';
import { NotFound } from '../shell/root.tsx';

/** Closes the screens beneath it as soon as the viewer stops managing. */
export function ForManagers(): ReactNode {
  return useMe().manages ? <Outlet /> : <NotFound />;
}
