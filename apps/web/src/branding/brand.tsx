import { accentsOf } from '@rookery/protocol';
import { type ReactNode, useEffect, useLayoutEffect, useState } from 'react';
import { usePublicWorkspace } from '../session/public-workspace.ts';
import type { SlotProps } from '../shell/contribution.ts';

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
  const workspace = usePublicWorkspace();
  const [failed, setFailed] = useState<string>();
  if (!workspace?.logoUrl && !workspace?.colour && !workspace?.iconColour) return fallback;
  // The icon rather than the bare logo, whose own tile keeps it visible in both themes.
  const src = `/icons/192.png?v=${workspace.brandVersion}`;
  return src === failed ? fallback : <img src={src} alt="" onError={() => setFailed(src)} />;
}
