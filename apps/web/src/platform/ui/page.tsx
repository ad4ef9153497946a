import { type LinkProps, useCanGoBack, useRouter } from '@tanstack/react-router';
import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button.tsx';
import { classes } from './classes.ts';
import styles from './page.module.css';
import { usePageTitle } from './title.ts';

interface BackProps {
  /** Where to go when the app was opened on this screen, and so has no history. */
  to: LinkProps['to'];
  /** For a screen whose parent is beside it on a desktop. */
  phoneOnly?: boolean;
}

export function BackButton({ to, phoneOnly }: BackProps): ReactNode {
  const router = useRouter();
  const canGoBack = useCanGoBack();
  return (
    <IconButton
      icon={ChevronLeft}
      label="Back"
      className={classes(styles.back, phoneOnly && styles.phoneOnly)}
      onPress={() => (canGoBack ? router.history.back() : router.navigate({ to, replace: true }))}
    />
  );
}

export function PageHeader({ children }: { children: ReactNode }): ReactNode {
  return <header className={styles.header}>{children}</header>;
}

interface Props {
  title: string;
  back?: BackProps;
  actions?: ReactNode;
  /** Stays under the header while the content scrolls. */
  toolbar?: ReactNode;
  /** `narrow` and `wide` are padded columns. `full` leaves padding and scrolling to the content. */
  width?: 'narrow' | 'wide' | 'full';
  children: ReactNode;
}

/** A screen: its header, the tab's title, and content that scrolls. */
export function Page({
  title,
  back,
  actions,
  toolbar,
  width = 'narrow',
  children,
}: Props): ReactNode {
  usePageTitle(title);
  return (
    <div className={styles.page}>
      <PageHeader>
        {back && <BackButton {...back} />}
        <h1 className={classes(styles.title, 'truncate')}>{title}</h1>
        {actions}
      </PageHeader>
      {toolbar && <div className={styles.toolbar}>{toolbar}</div>}
      {width === 'full' ? (
        <div className={styles.full}>{children}</div>
      ) : (
        <div className={styles.scroller}>
          <div className={styles[width]}>{children}</div>
        </div>
      )}
    </div>
  );
}

interface SplitProps {
  title: string;
  /** Stands in the header on a phone, whose tab bar has no room for it. */
  brand?: { logo: ReactNode; name: string };
  actions?: ReactNode;
  toolbar?: ReactNode;
  list: ReactNode;
  /** Which of the two panes a phone shows. */
  showsDetail: boolean;
  children: ReactNode;
}

/** A list beside the thing chosen from it. */
export function SplitView(props: SplitProps): ReactNode {
  const { title, brand, actions, toolbar, list, showsDetail, children } = props;
  const Heading = showsDetail ? 'h2' : 'h1';
  return (
    <div className={styles.split} data-detail={showsDetail}>
      <nav aria-label={title} className={styles.master}>
        <PageHeader>
          {brand && <span className={classes(styles.logo, styles.phoneOnly)}>{brand.logo}</span>}
          <div className={styles.titles}>
            <Heading className={classes(styles.title, 'truncate')}>{title}</Heading>
            {brand && <p className={classes(styles.phoneOnly, 'truncate')}>{brand.name}</p>}
          </div>
          {actions}
        </PageHeader>
        {toolbar && <div className={styles.masterToolbar}>{toolbar}</div>}
        <div className={styles.masterList}>{list}</div>
      </nav>
      <div className={styles.detail}>{children}</div>
    </div>
  );
}
