import type { Upload } from '@rookery/protocol';
import { lazy, type ReactNode, Suspense } from 'react';
import { useControls } from '../conversations/controls.ts';
import { FileLink } from './file-link.tsx';
import styles from './files.module.css';

const Player = lazy<(props: { upload: Upload }) => ReactNode>(() =>
  import('./player.tsx').then(
    (file) => ({ default: file.Player }),
    () => ({ default: FileLink }),
  ),
);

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
        .map((upload) =>
          /^(video|audio)\//.test(upload.type) ? (
            <div
              key={upload.id}
              className={styles.player}
              data-kind={upload.voice ? 'voice' : upload.type.slice(0, 5)}
            >
              <Suspense>
                <Player upload={upload} />
              </Suspense>
            </div>
          ) : (
            <FileLink key={upload.id} upload={upload} />
          ),
        )}
    </>
  );
}

/** Very tall and very wide pictures are cropped here, and whole in the viewer. */
function shapeOf({ width, height }: { width: number; height: number }): number {
  return Math.min(Math.max(width / height, 0.75), 3);
}
