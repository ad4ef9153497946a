import type { MyConversation } from '@rookery/protocol';

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, PageHeader } from '../../platform/index.ts';
import { SharedFiles } from '../attachments/shared-files.tsx';
import { useEscape } from './escape.ts';
import { Info } from './info.tsx';
import styles from './panel.module.css';
import { Pins } from './pins.tsx';

const titles = { info: 'Details', pins: 'Pinned messages', files: 'Photos and files' };

interface Props {
  conversation: MyConversation;
  panel: keyof typeof titles;
  onClose: () => void;
}

export function Panel({ conversation, panel, onClose }: Props): ReactNode {
  const title = titles[panel];

  useEscape(onClose);

  return (
    <aside aria-label={title} className={styles.panel}>
      <PageHeader>
        <h2 className={styles.title}>{title}</h2>
        <IconButton icon={X} label="Close" autoFocus onPress={onClose} />
      </PageHeader>
      <div className={styles.body}>
        {panel === 'info' && <Info conversation={conversation} />}
        {panel === 'pins' && <Pins conversation={conversation} />}
        {panel === 'files' && <SharedFiles groupId={conversation.id} />}
      </div>
    </aside>
  );
}
