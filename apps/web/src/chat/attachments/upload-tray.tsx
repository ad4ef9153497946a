import { sizeLabel } from '@rookery/protocol';
import { FileText, RotateCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, IconTile, Progress } from '../../platform/index.ts';
import styles from './files.module.css';
import { useUploads } from './uploads.ts';

export function UploadTray({ groupId }: { groupId: number }): ReactNode {
  const { attachments, add, remove } = useUploads(groupId);
  if (attachments.length === 0) return null;

  return (
    <ul aria-label="Attachments" className={styles.tray}>
      {attachments.map((attachment) => {
        const { key, file, progress, upload, error } = attachment;
        return (
          <li key={key} data-failed={error !== undefined}>
            {upload?.picture ? (
              <img src={upload.picture.thumbnailUrl} alt="" />
            ) : (
              <IconTile icon={FileText} />
            )}
            <div className={styles.label}>
              <span className="truncate">{file.name}</span>
              {error && <small role="alert">{error}</small>}
              {upload && <small>{sizeLabel(upload.size)}</small>}
              {!upload && !error && (
                <Progress
                  label={`Uploading ${file.name}`}
                  value={progress < 1 ? progress : undefined}
                />
              )}
            </div>
            {error && (
              <IconButton
                icon={RotateCw}
                size="sm"
                label={`Upload ${file.name} again`}
                onPress={() => {
                  remove(attachment);
                  add([file]);
                }}
              />
            )}
            <IconButton
              icon={X}
              size="sm"
              label={`Remove ${file.name}`}
              onPress={() => remove(attachment)}
            />
          </li>
        );
      })}
    </ul>
  );
}
