import type { ReactNode } from 'react';
import { useStore } from '../session/hooks.ts';
import { Card, Hint } from '../ui/layout.tsx';
import { Page } from '../ui/page.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { appearance } from './appearance.ts';

const themes = [
  { value: 'system', label: 'Automatic' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const textSizes = [
  { value: 'small', label: 'Small' },
  { value: 'normal', label: 'Normal' },
  { value: 'large', label: 'Large' },
  { value: 'largest', label: 'Largest' },
] as const;

export function AppearancePage(): ReactNode {
  const current = useStore(appearance, (value) => value);
  return (
    <Page title="Appearance" back={{ to: '/settings', phoneOnly: true }}>
      <Card>
        <Segmented
          label="Theme"
          options={themes}
          value={current.theme}
          onChange={(theme) => appearance.set({ ...current, theme })}
        />
        <Segmented
          label="Text size"
          options={textSizes}
          value={current.textSize}
          onChange={(textSize) => appearance.set({ ...current, textSize })}
        />
        <Hint>These apply to this device only. Automatic follows its light or dark setting.</Hint>
      </Card>
    </Page>
  );
}
