import { Download } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { encode } from 'uqr';
import { ButtonAnchor, Dialog, HandOver, Stack } from '../platform/index.ts';
import styles from './join-link-dialog.module.css';

const PIXELS_PER_MODULE = 24;

/** Black on white in either theme, and large enough to print. */
function qrCodeOf(text: string): string {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = size * PIXELS_PER_MODULE;
  const context = canvas.getContext('2d');
  if (!context) return '';
  context.scale(PIXELS_PER_MODULE, PIXELS_PER_MODULE);
  for (const [y, row] of data.entries()) {
    for (const [x, isDark] of row.entries()) {
      context.fillStyle = isDark ? 'black' : 'white';
      context.fillRect(x, y, 1, 1);
    }
  }
  return canvas.toDataURL();
}

interface Props {
  name: string;
  url: string;
}

export function JoinCode({ name, url }: Props): ReactNode {
  const picture = useMemo(() => qrCodeOf(url), [url]);
  return (
    <Stack>
      <img src={picture} alt="QR code of the join link" className={styles.code} />
      <HandOver label="Join link" text={url}>
        <ButtonAnchor icon={Download} href={picture} download={`Join ${name}.png`}>
          Save code
        </ButtonAnchor>
      </HandOver>
    </Stack>
  );
}

export function JoinLinkDialog({ onClose, ...link }: Props & { onClose: () => void }): ReactNode {
  return (
    <Dialog title={`Join ${link.name}`} size="sm" onClose={onClose}>
      <JoinCode {...link} />
    </Dialog>
  );
}
