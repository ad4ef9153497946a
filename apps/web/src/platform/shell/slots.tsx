import { CatchBoundary } from '@tanstack/react-router';
import { type ComponentType, createContext, type ReactNode, Suspense, use } from 'react';
import type { Contribution, SlotProps } from './contribution.ts';

/** Every feature's contribution, by the path of its file. */
export const Contributions = createContext<Record<string, Contribution>>({});

export function useContributions(): Contribution[] {
  return Object.values(use(Contributions));
}

interface Props<Name extends keyof SlotProps> {
  name: Name;
  props: SlotProps[Name];
  /** Drawn when no feature fills the slot. */
  children?: ReactNode;
}

/** A contribution that fails to load or to draw leaves the screen around it standing. */
export function Slot<Name extends keyof SlotProps>({
  name,
  props,
  children,
}: Props<Name>): ReactNode {
  const filled = Object.entries(use(Contributions)).flatMap(([path, { slots }]) => {
    const Component: ComponentType<SlotProps[Name]> | undefined = slots?.[name];
    if (!Component) return [];
    return (
      <CatchBoundary key={path} getResetKey={() => path} errorComponent={() => null}>
        <Suspense>
          <Component {...props} />
        </Suspense>
      </CatchBoundary>
    );
  });
  return filled.length > 0 ? filled : children;
}
