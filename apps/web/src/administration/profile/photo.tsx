import { Camera } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import { Avatar, api, Button, Inline, toastError, useMe } from '../../platform/index.ts';
import { CropDialog } from './crop-dialog.tsx';

export function Photo(): ReactNode {
  const me = useMe();
  const [chosen, setChosen] = useState<{ picture: ImageBitmap; url: string }>();
  const [isPending, setPending] = useState(false);

  async function choose(file: File | undefined): Promise<void> {
    if (!file) return;
    setPending(true);
    const picture = await createImageBitmap(file).catch(() => undefined);
    if (picture) setChosen({ picture, url: URL.createObjectURL(file) });
    // Most browsers cannot draw HEIC, which the server reads. Such a photo goes uncropped.
    else await api('PUT /api/profile/photo', { file }).catch(toastError);
    setPending(false);
  }

  return (
    <Inline gap={4}>
      <Avatar user={me} size="xl" />
      <Inline>
        <FileTrigger acceptedFileTypes={['image/*']} onSelect={(files) => choose(files?.[0])}>
          <Button icon={Camera} isPending={isPending}>
            {me.avatarUrl ? 'Change' : 'Add a photo'}
          </Button>
        </FileTrigger>
        {me.avatarUrl && (
          <Button
            variant="ghost"
            onPress={() => api('DELETE /api/profile/photo').catch(toastError)}
          >
            Remove
          </Button>
        )}
      </Inline>
      {chosen && (
        <CropDialog
          {...chosen}
          onCrop={(file) => api('PUT /api/profile/photo', { file })}
          onClose={() => {
            URL.revokeObjectURL(chosen.url);
            setChosen(undefined);
          }}
        />
      )}
    </Inline>
  );
}
