import { accentsOf } from '@rookery/protocol';
import { type ReactNode, useEffect, useLayoutEffect, useState } from 'react';
import { type SlotProps, usePublicWorkspace } from '../../platform/index.ts';

const BRANDED_LINKS = 'link[rel="icon"], link[rel="apple-touch-icon"], link[rel="manifest"]';

/** Keeps the accents, the tab's icon and the manifest in step with the workspace. */
export function BrandEffects(): null {
  const { colour, brandVersion } = usePublicWorkspace() ?? {};

  useLayoutEffect(() => {
    if (!colour) return;
    const { style } = document.documentElement;
    const accents = Object.entries(accentsOf(colour));
    for (const [theme, accent] of accents) style.setProperty(`--brand-${theme}`, accent);
    return () => {
      for (const [theme] of accents) style.removeProperty(`--brand-${theme}`);
    };
  }, [colour]);

  useEffect(() => {
    if (!brandVersion) return;
    for (const link of document.querySelectorAll<HTMLLinkElement>(BRANDED_LINKS)) {
      link.href = `${new URL(link.href).pathname}?v=${brandVersion}`;
    }
  }, [brandVersion]);

  return null;
}

export function BrandLogo({ fallback }: SlotProps['logo']): ReactNode {
  const { logoUrl, colour, iconColour, brandVersion } = usePublicWorkspace() ?? {};
  const [failed, setFailed] = useState<string>();
  const src = logoUrl ?? ((colour || iconColour) && `/icons/192.png?v=${brandVersion}`);
  if (!src || src === failed) return fallback;
  // The same tile as the icons have, which keeps a logo visible in both themes.
  const tile = { padding: '10%', borderRadius: '23%', background: iconColour ?? '#ffffff' };
  return <img src={src} alt="" style={logoUrl ? tile : {}} onError={() => setFailed(src)} />;
}
