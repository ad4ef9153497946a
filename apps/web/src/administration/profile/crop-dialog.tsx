import 'react-easy-crop/react-easy-crop.css';
import { limits } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import Cropper, { type Area } from 'react-easy-crop';
import { Dialog, Form } from '../../platform/index.ts';
import styles from './crop-dialog.module.css';

const MAX_ZOOM = 4;

interface Props {
  picture: ImageBitmap;
  url: string;
  onCrop: (file: File) => Promise<unknown>;
  onClose: () => void;
}

async function cut(picture: ImageBitmap, { x, y, width, height }: Area): Promise<File> {
  const side = Math.min(width, limits.avatarPixels);
  const canvas = new OffscreenCanvas(side, side);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot crop a photo.');
  context.imageSmoothingQuality = 'high';
  context.fillStyle = 'white';
  context.fillRect(0, 0, side, side);
  context.drawImage(picture, x, y, width, height, 0, 0, side, side);
  return new File([await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 })], 'photo.jpg');
}

export function CropDialog({ picture, url, onCrop, onClose }: Props): ReactNode {
  const [crop, setCrop] = useState({ x: 0, y: 0 });
  const [zoom, setZoom] = useState(1);
  const [area, setArea] = useState<Area>();

  async function save(): Promise<void> {
    if (area) await onCrop(await cut(picture, area));
    onClose();
  }

  return (
    <Dialog title="Crop your photo" size="sm" onClose={onClose}>
      <Form onSubmit={save} submitLabel="Use photo" isDisabled={!area} onCancel={onClose}>
        <div className={styles.stage}>
          <Cropper
            image={url}
            aspect={1}
            cropShape="round"
            showGrid={false}
            maxZoom={MAX_ZOOM}
            keyboardStep={8}
            crop={crop}
            zoom={zoom}
            onCropChange={setCrop}
            onZoomChange={setZoom}
            onCropAreaChange={(_, pixels) => setArea(pixels)}
            cropperProps={{
              role: 'group',
              'aria-label': 'Drag the photo, or move it with the arrow keys',
            }}
            // The content security policy allows no style element.
            disableAutomaticStylesInjection
          />
        </div>
        <label className={styles.zoom}>
          Zoom
          <input
            type="range"
            min={1}
            max={MAX_ZOOM}
            step={0.05}
            value={zoom}
            onChange={({ target }) => setZoom(target.valueAsNumber)}
          />
        </label>
      </Form>
    </Dialog>
  );
}
