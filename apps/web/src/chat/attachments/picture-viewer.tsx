import 'photoswipe/style.css';
import type { Upload } from '@rookery/protocol';
import { useEffect, useEffectEvent } from 'react';
import { toastError } from '../../platform/index.ts';
import styles from './files.module.css';

interface Props {
  pictures: Upload[];
  index: number;
  onClose: () => void;
}

async function openViewer(
  pictures: Upload[],
  index: number,
  onClose: () => void,
): Promise<() => void> {
  const { default: PhotoSwipe } = await import('photoswipe');
  const viewer = new PhotoSwipe({
    index,
    bgOpacity: 0.94,
    wheelToZoom: true,
    showHideAnimationType: 'none',
    dataSource: pictures.map(({ url, name, picture }) => ({
      ...picture,
      src: url,
      msrc: picture?.thumbnailUrl,
      alt: name,
    })),
  });
  viewer.on('uiRegister', () => {
    viewer.element?.setAttribute('aria-label', 'Picture viewer');
    viewer.ui?.registerElement({
      name: 'download',
      order: 8,
      tagName: 'a',
      className: styles.download,
      html: 'Download',
      onInit: (link) =>
        viewer.on('change', () => {
          link.setAttribute('href', pictures[viewer.currIndex]?.url ?? '');
          link.setAttribute('download', pictures[viewer.currIndex]?.name ?? '');
        }),
    });
  });
  viewer.on('destroy', onClose);
  viewer.init();
  viewer.element?.focus();
  return () => {
    viewer.off('destroy', onClose);
    if (!viewer.isDestroying) viewer.destroy();
  };
}

/** PhotoSwipe draws outside React. This ties its life to a component's. */
export function PictureViewer({ pictures, index, onClose }: Props): null {
  const onClosed = useEffectEvent(onClose);
  useEffect(() => {
    const opening = openViewer(pictures, index, () => onClosed()).catch(toastError);
    return () => void opening.then((close) => close?.());
  }, [pictures, index]);
  return null;
}
