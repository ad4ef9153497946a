import { limits } from '@rookery/protocol';
import { useMutation } from '@tanstack/react-query';
import { ImageUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import {
  api,
  Button,
  Card,
  FormError,
  Hint,
  Inline,
  Logo,
  useWorkspace,
} from '../../platform/index.ts';

export function LogoPicker(): ReactNode {
  const { logoUrl } = useWorkspace();
  const { mutate, isPending, error } = useMutation({
    mutationFn: (file: File | null) =>
      file ? api('PUT /api/branding/logo', { file }) : api('DELETE /api/branding/logo'),
  });

  return (
    <Card>
      <Inline gap={3}>
        <Logo size="lg" />
        <FileTrigger
          acceptedFileTypes={['image/png', 'image/jpeg', 'image/webp', 'image/avif', 'image/heic']}
          onSelect={(files) => files?.[0] && mutate(files[0])}
        >
          <Button icon={ImageUp} isPending={isPending}>
            {logoUrl ? 'Replace' : 'Upload a logo'}
          </Button>
        </FileTrigger>
        {logoUrl && (
          <Button variant="ghost" isDisabled={isPending} onPress={() => mutate(null)}>
            Remove
          </Button>
        )}
      </Inline>
      <FormError error={error} />
      <Hint>
        A square picture of 512 pixels works best, up to {limits.logoBytes / 2 ** 20} MB. It shows
        on the sign-in page, in the browser's tab and as the app's icon.
      </Hint>
    </Card>
  );
}
