import { createElement, Fragment, type ReactNode, use, useMemo } from 'react';
import { nameOf, useMe, useUsers } from '../../platform/index.ts';
import { ControlsContext } from '../conversations/controls.ts';
import { type Block, type Inline, parseMarkdown } from './markdown.ts';
import styles from './rich-text.module.css';

// Children are passed one by one, which spares keys for parts that have no identity.

function drawInline(part: Inline): ReactNode {
  switch (part.type) {
    case 'text':
      return part.text;
    case 'code':
      return <code>{part.text}</code>;
    case 'mention':
      return <Mention who={part.who} />;
    case 'link':
      return (
        <a href={part.url} title={part.url} target="_blank" rel="noopener noreferrer">
          {part.text}
        </a>
      );
    default:
      return createElement(part.type, null, ...part.children.map(drawInline));
  }
}

function drawBlock(block: Block): ReactNode {
  if (block.type === 'pre') return <pre>{block.text}</pre>;
  if (block.type !== 'list') {
    return createElement(block.type, { dir: 'auto' }, ...block.children.map(drawInline));
  }
  const items = block.items.map((item) => createElement('li', null, ...item.map(drawInline)));
  return createElement(
    block.start === undefined ? 'ul' : 'ol',
    { start: block.start, dir: 'auto' },
    ...items,
  );
}

export function RichText({ content }: { content: string }): ReactNode {
  const blocks = useMemo(() => parseMarkdown(content).map(drawBlock), [content]);
  return <div className={styles.text}>{createElement(Fragment, null, ...blocks)}</div>;
}

function Mention({ who }: { who: string }): ReactNode {
  const controls = use(ControlsContext);
  const me = useMe();
  const user = useUsers().get(Number(who));
  if (!user || !controls) {
    return (
      <span className={styles.mention} data-me={who === 'everyone'}>
        @{who === 'everyone' ? who : nameOf(user)}
      </span>
    );
  }
  return (
    <button
      type="button"
      dir="auto"
      className={styles.mention}
      data-me={user.id === me.id}
      onClick={() => controls.show({ kind: 'profile', userId: user.id })}
    >
      @{nameOf(user)}
    </button>
  );
}
