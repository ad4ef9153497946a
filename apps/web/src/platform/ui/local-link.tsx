import type { ReactNode } from 'react';
import { Notice } from './notice.tsx';

const LOOPBACK_LINK = /^https?:\/\/(([^/]+\.)?localhost|127(\.\d+){3}|\[::1\])([:/]|$)/i;

/** Warns of a link that leads each reader to their own device. For any other it draws nothing. */
export function LocalLinkWarning({ url }: { url: string }): ReactNode {
  if (!LOOPBACK_LINK.test(url)) return null;
  return (
    <Notice tone="warning">
      <strong>Others cannot open this link</strong>, because it points at this computer only. Open
      Rookery at the address that they will use and take the link from there, or set PUBLIC_URL on
      the server.
    </Notice>
  );
}
