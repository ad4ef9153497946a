import { type AriaAttributes, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import styles from './suggestions.module.css';

export interface Suggestion {
  key: string;
  content: ReactNode;
  choose: () => void;
}

interface Suggestions {
  list: ReactNode;
  /** For the field, which keeps the focus throughout. */
  fieldProps: AriaAttributes;
  /** Whether the key was one of the list's. */
  handleKey: (event: KeyboardEvent) => boolean;
}

/** An input method uses Enter and the arrows itself. Safari reports its last key as 229. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}

/** A short list that is steered from a text field. */
export function useSuggestions(label: string, items: Suggestion[]): Suggestions {
  const id = useId();
  const [activeKey, setActiveKey] = useState<string>();
  const at = Math.max(
    0,
    items.findIndex(({ key }) => key === activeKey),
  );
  const active = items[at];

  function handleKey(event: KeyboardEvent): boolean {
    if (!active || event.shiftKey || isComposing(event)) return false;
    if (event.key === 'ArrowDown') setActiveKey(items[(at + 1) % items.length]?.key);
    else if (event.key === 'ArrowUp') setActiveKey(items.at(at - 1)?.key);
    else if (event.key === 'Enter' || event.key === 'Tab') active.choose();
    else return false;
    event.preventDefault();
    return true;
  }

  return {
    handleKey,
    fieldProps: {
      'aria-autocomplete': 'list',
      'aria-controls': active && id,
      'aria-activedescendant': active && `${id}-${active.key}`,
    },
    list: active && (
      <div id={id} role="listbox" aria-label={label} className={styles.list}>
        {items.map(({ key, content, choose }) => (
          <button
            key={key}
            id={`${id}-${key}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={key === active.key}
            onMouseDown={(event) => event.preventDefault()}
            onMouseMove={() => setActiveKey(key)}
            onClick={choose}
          >
            {content}
          </button>
        ))}
      </div>
    ),
  };
}
