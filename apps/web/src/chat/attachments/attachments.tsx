import { sizeLabel, type Upload } from '@rookery/protocol';
import { Download, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconTile } from '../../platform/index.ts';
import { useControls } from '../conversations/controls.ts';
import styles from './files.module.css';

/** Each picture's box is sized before it loads, so nothing moves when it does. */
export function Attachments({ uploads }: { uploads: Upload[] }): ReactNode {
  const { show } = useControls();
  const pictures = uploads.filter(({ picture }) => picture);

  return (
    <>
      {pictures.length > 0 && (
        <div className={styles.pictures}>
          {pictures.map(({ id, name, picture }, index) => (
            <button
              key={id}
              type="button"
              style={{
                aspectRatio: picture && pictures.length === 1 ? shapeOf(picture) : undefined,
              }}
              onClick={() => show({ kind: 'pictures', pictures, index })}
            >
              <img src={picture?.thumbnailUrl} alt={name} draggable={false} />
            </button>
          ))}
        </div>
      )}
      {uploads
        .filter(({ picture }) => !picture)
        .map(({ id, url, name, size }) => (
          <a key={id} href={url} download={name} className={styles.file}>
            <IconTile icon={FileText} />
            <span className={styles.label}>
              <span className="truncate">{name}</span>
              <small>{sizeLabel(size)}</small>
            </span>
            <Download aria-hidden />
          </a>
        ))}
    </>
  );
}

/** Very tall and very wide pictures are cropped here, and whole in the viewer. */
function shapeOf({ width, height }: { width: number; height: number }): number {
  return Math.min(Math.max(width / height, 0.75), 3);
}
