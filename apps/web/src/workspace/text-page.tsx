import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import { api, Loaded, Page } from '../platform/index.ts';
import styles from './workspace.module.css';

const components: Components = {
  h1: 'h2',
  a: ({ href, children }) => (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  ),
};

function TextPage({ name, title }: { name: 'help' | 'about'; title: string }): ReactNode {
  const query = useQuery({
    queryKey: ['page', name],
    queryFn: () => api('GET /api/pages/:name', { params: { name } }),
  });
  return (
    <Page title={title} back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={query}>
        {({ markdown }) => (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard needs something to scroll by
          <article tabIndex={0} className={styles.prose}>
            <Markdown components={components}>{markdown}</Markdown>
          </article>
        )}
      </Loaded>
    </Page>
  );
}

export function HelpPage(): ReactNode {
  return <TextPage name="help" title="Help" />;
}

export function AboutPage(): ReactNode {
  return <TextPage name="about" title="About" />;
}
