import { createStore } from '@rookery/client';

export interface Appearance {
  theme: 'system' | 'light' | 'dark';
  textSize: 'small' | 'normal' | 'large' | 'largest';
}

const KEY = 'rookery:appearance';

/** It belongs to the device, not the person: a phone and a desk want different sizes. */
export const appearance = createStore<Appearance>({
  theme: 'system',
  textSize: 'normal',
  ...JSON.parse(localStorage.getItem(KEY) ?? '{}'),
});

function apply(): void {
  Object.assign(document.documentElement.dataset, appearance.get());
  const { backgroundColor } = getComputedStyle(document.body);
  document.querySelector('meta[name="theme-color"]')?.setAttribute('content', backgroundColor);
}

export function followAppearance(): void {
  apply();
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', apply);
  appearance.subscribe(() => {
    apply();
    localStorage.setItem(KEY, JSON.stringify(appearance.get()));
  });
}
