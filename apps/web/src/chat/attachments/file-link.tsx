import { sizeLabel, type Upload } from '@rookery/protocol';
import { Download, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconTile } from '../../platform/index.ts';
import styles from './files.module.css';

/** A PDF opens in the browser's viewer, and any other file downloads. */
export function FileLink({ upload, note }: { upload: Upload; note?: string }): ReactNode {
  const { url, name, size, type } = upload;
  const opens = type === 'application/pdf';
  return (
    <a href={url} {...(opens ? { target: '_blank' } : { download: name })} className={styles.file}>
      <IconTile icon={FileText} />
      <span className={styles.label}>
        <span className="truncate">{name}</span>
        <small>
          {sizeLabel(size)}
          {note && ` · ${note}`}
        </small>
      </span>
      {!opens && <Download aria-hidden />}
    </a>
  );
}
