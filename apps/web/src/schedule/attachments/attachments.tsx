import { type EventDetail, sizeLabel, type Upload } from '@rookery/protocol';
import { useMutation } from '@tanstack/react-query';
import { Download, FileText, Image, Paperclip, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import {
  api,
  Button,
  Confirm,
  Dialog,
  FormError,
  Hint,
  IconAnchor,
  IconButton,
  IconTile,
  List,
  Row,
  Section,
} from '../../platform/index.ts';
import { refetchSchedule } from '../live.tsx';

export function AttachDialog({
  event: { id },
  onClose,
}: EventDetail & { onClose: () => void }): ReactNode {
  const { mutate, isPending, error } = useMutation({
    async mutationFn(file: File) {
      const { upload } = await api('POST /api/uploads', { file });
      await api('PUT /api/schedule/events/:id/attachments/:uploadId', {
        params: { id, uploadId: upload.id },
      });
      await refetchSchedule();
    },
    onSuccess: onClose,
  });
  return (
    <Dialog title="Attach a file" size="sm" onClose={onClose}>
      <Hint>Everyone who sees the event can open it. A series has its files on every date.</Hint>
      <FileTrigger onSelect={(files) => files?.[0] && mutate(files[0])}>
        <Button variant="primary" icon={Paperclip} isPending={isPending}>
          Choose a file
        </Button>
      </FileTrigger>
      <FormError error={error} />
    </Dialog>
  );
}

export function Attachments({ event: { id }, attachments, canEdit }: EventDetail): ReactNode {
  const [doomed, setDoomed] = useState<Upload>();
  if (attachments.length === 0) return null;

  async function remove(uploadId: number): Promise<void> {
    await api('DELETE /api/schedule/events/:id/attachments/:uploadId', {
      params: { id, uploadId },
    });
    await refetchSchedule();
  }

  return (
    <Section title="Files">
      <List label="Files">
        {attachments.map((upload) => (
          <Row
            key={upload.id}
            leading={<IconTile icon={upload.picture ? Image : FileText} />}
            title={upload.name}
            description={sizeLabel(upload.size)}
            onPress={() => window.open(upload.url, '_blank', 'noopener')}
            actions={
              <>
                <IconAnchor
                  icon={Download}
                  label={`Download ${upload.name}`}
                  href={upload.url}
                  download={upload.name}
                />
                {canEdit && (
                  <IconButton
                    icon={Trash2}
                    label={`Delete ${upload.name}`}
                    onPress={() => setDoomed(upload)}
                  />
                )}
              </>
            }
          />
        ))}
      </List>
      {doomed && (
        <Confirm
          title="Delete this file?"
          confirmLabel="Delete"
          onConfirm={() => remove(doomed.id)}
          onClose={() => setDoomed(undefined)}
        >
          <bdi>{doomed.name}</bdi> leaves the event for good.
        </Confirm>
      )}
    </Section>
  );
}
