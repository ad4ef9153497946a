import type { IconFile, Workspace } from '@rookery/protocol';

const WHITE = '#ffffff';

export function manifestOf({ name, colour, brandVersion }: Workspace): object {
  const icon = (file: IconFile, side: number, purpose = 'any'): object => ({
    src: `/icons/${file}?v=${brandVersion}`,
    sizes: `${side}x${side}`,
    type: 'image/png',
    purpose,
  });
  return {
    id: '/',
    name,
    short_name: name,
    description: 'Team chat and scheduling',
    start_url: '/',
    display: 'standalone',
    background_color: WHITE,
    theme_color: colour ?? WHITE,
    icons: [icon('192.png', 192), icon('512.png', 512), icon('maskable.png', 512, 'maskable')],
  };
}
