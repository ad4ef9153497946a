import type { MyGroup } from '@rookery/protocol';
import { useCanGoBack, useRouter } from '@tanstack/react-router';
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { IconButton } from '../ui/button.tsx';
import { PageHeader } from '../ui/page.tsx';
import { Info } from './info.tsx';
import styles from './panel.module.css';
import { Pins } from './pins.tsx';

export function Panel({ group, panel }: { group: MyGroup; panel: 'info' | 'pins' }): ReactNode {
  const router = useRouter();
  const canGoBack = useCanGoBack();
  const title = panel === 'info' ? 'Details' : 'Pinned messages';

  function close(): void {
    if (canGoBack) router.history.back();
    else void router.navigate({ to: '/c/$id', params: { id: String(group.id) }, replace: true });
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === 'Escape' && !event.defaultPrevented) close();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <aside aria-label={title} className={styles.panel}>
      <PageHeader>
        <h2 className={styles.title}>{title}</h2>
        <IconButton icon={X} label="Close" autoFocus onPress={close} />
      </PageHeader>
      <div className={styles.body}>
        {panel === 'info' ? <Info group={group} /> : <Pins group={group} />}
      </div>
    </aside>
  );
}
