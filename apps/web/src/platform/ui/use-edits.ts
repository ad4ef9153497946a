import { useState } from 'react';

interface Edits<T> {
  value: T;
  /** Only what was touched, so that saving does not undo what someone else changed meanwhile. */
  changes: Partial<T>;
  edit: (changes: Partial<T>) => void;
  clear: () => void;
  isUntouched: boolean;
}

/** A form's unsaved changes, on top of values that may move underneath it. */
export function useEdits<T extends object>(saved: T): Edits<T> {
  const [changes, setChanges] = useState<Partial<T>>({});
  return {
    value: { ...saved, ...changes },
    changes,
    edit: (more) => setChanges((earlier) => ({ ...earlier, ...more })),
    clear: () => setChanges({}),
    isUntouched: Object.keys(changes).length === 0,
  };
}
