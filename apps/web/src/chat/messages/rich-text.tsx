import { type Block, type Inline, parseMarkdown } from '@rookery/protocol';
import { createElement, Fragment, type ReactNode, use, useMemo } from 'react';
import { nameOf, useMe, useUsers } from '../../platform/index.ts';
import { ControlsContext } from '../conversations/controls.ts';
import styles from './rich-text.module.css';

// Children are passed one by one, which spares keys for parts that have no identity.

function drawInline(part: Inline): ReactNode {
  switch (part.type) {
    case 'text':
      return part.text;
    case 'break':
      return '\n';
    case 'code':
      return <code dir="auto">{part.text}</code>;
    case 'mention':
      return <Mention who={part.who} />;
    case 'link':
      return (
        <a
          href={part.url}
          title={part.url}
          dir={part.isLabelled ? undefined : 'ltr'}
          target={part.url.startsWith('tel:') ? undefined : '_blank'}
          rel="noopener noreferrer"
        >
          {part.text}
        </a>
      );
    default:
      return createElement(part.type, null, ...part.children.map(drawInline));
  }
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Mentions, addresses and code have a `dir` of their own, so the line takes that of its words. */
function drawLine(tag: string, parts: Inline[]): ReactNode {
  return createElement(tag, { dir: 'auto' }, ...parts.map(drawInline));
}

/** An element has one direction, so where they may differ each line gets its own element. */
function drawLines(parts: Inline[], mayDiffer: boolean): ReactNode[] {
  const lines: Inline[][] = [[]];
  for (const part of parts) {
    if (mayDiffer && part.type === 'break') lines.push([]);
    else lines.at(-1)?.push(part);
  }
  return lines.map((line) => drawLine('p', line));
}

function drawBlock(block: Block, mayDiffer: boolean): ReactNode[] {
  if (block.type === 'pre') return [createElement('pre', null, block.text)];
  if (block.type === 'list') {
    const items = block.items.map((item) => drawLine('li', item));
    const tag = block.start === undefined ? 'ul' : 'ol';
    return [createElement(tag, { start: block.start }, ...items)];
  }
  const lines = drawLines(block.children, mayDiffer);
  return block.type === 'p' ? lines : [createElement('blockquote', null, ...lines)];
}

export function RichText({ content }: { content: string }): ReactNode {
  const blocks = useMemo(
    () => parseMarkdown(content).flatMap((block) => drawBlock(block, RIGHT_TO_LEFT.test(content))),
    [content],
  );
  return <div className={styles.text}>{createElement(Fragment, null, ...blocks)}</div>;
}

function Mention({ who }: { who: string }): ReactNode {
  const controls = use(ControlsContext);
  const me = useMe();
  const user = useUsers().get(Number(who));
  if (!user || !controls) {
    return (
      <span dir="auto" className={styles.mention} data-me={who === 'everyone'}>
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
