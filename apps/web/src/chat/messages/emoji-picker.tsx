import { matchesName } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components/ListBox';
import { deviceStorage, Loaded, Popover, SearchField, useMe } from '../../platform/index.ts';
import styles from './emoji.module.css';
import { categories, type Emoji, loadEmoji } from './emoji-data.ts';

const tones = ['✋', '✋🏻', '✋🏼', '✋🏽', '✋🏾', '✋🏿'];
const FOUND = 120;

interface Props {
  anchor: Element;
  onPick: (emoji: string) => void;
  onClose: () => void;
}

export function EmojiPicker({ anchor, onPick, onClose }: Props): ReactNode {
  const preferences = deviceStorage<number>(useMe().id, 'emoji');
  const emoji = useQuery({ queryKey: ['emoji'], queryFn: loadEmoji, staleTime: 'static' });
  const [query, setQuery] = useState('');
  const [group, setGroup] = useState(0);
  const [tone, setTone] = useState(preferences.get('tone') ?? 0);

  function nextTone(): void {
    const next = (tone + 1) % tones.length;
    preferences.put('tone', next);
    setTone(next);
  }

  function shown(all: Emoji[]): Emoji[] {
    const matching = query.trim()
      ? all
          .filter(({ label, tags = [] }) => matchesName(`${label} ${tags.join(' ')}`, query))
          .slice(0, FOUND)
      : all.filter((one) => one.group === group);
    return matching.map((one) => (one.skins?.length === 5 && one.skins[tone - 1]) || one);
  }

  return (
    <Popover aria-label="Emoji" isOpen triggerRef={{ current: anchor }} onOpenChange={onClose}>
      <div className={styles.picker}>
        <div className={styles.search}>
          <SearchField
            label="Search emoji"
            autoFocus={matchMedia('(hover: hover)').matches}
            value={query}
            onChange={setQuery}
          />
          <button
            type="button"
            aria-label="Change skin tone"
            title="Change skin tone"
            onClick={nextTone}
          >
            {tones[tone]}
          </button>
        </div>
        <Loaded query={emoji}>
          {(all) => (
            <ListBox
              key={query ? 'found' : group}
              aria-label="Emoji"
              layout="grid"
              items={shown(all)}
              className={styles.grid}
              renderEmptyState={() => 'No emoji has that name.'}
              onAction={(key) => {
                onClose();
                onPick(String(key));
              }}
            >
              {({ unicode, label }) => (
                <ListBoxItem id={unicode} aria-label={label} textValue={label}>
                  {unicode}
                </ListBoxItem>
              )}
            </ListBox>
          )}
        </Loaded>
        <div className={styles.categories}>
          {categories.map((category) => (
            <button
              key={category.group}
              type="button"
              aria-label={category.label}
              title={category.label}
              aria-pressed={!query && category.group === group}
              onClick={() => {
                setQuery('');
                setGroup(category.group);
              }}
            >
              {category.sample}
            </button>
          ))}
        </div>
      </div>
    </Popover>
  );
}
