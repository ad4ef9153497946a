import type { ReactNode } from 'react';
import { Hint } from '../platform/index.ts';
import type { FoundPeople } from './people-search.ts';

/** Says under a list of people what it leaves out. `none` is for a search that found nobody. */
export function SearchHint({ found, none }: { found: FoundPeople; none: string }): ReactNode {
  const { people, more, status } = found;
  if (status === 'failed') {
    return <Hint>The server cannot be reached, so some people may be missing.</Hint>;
  }
  if (people.length === 0) return <Hint>{status === 'pending' ? 'Searching…' : none}</Hint>;
  return more > 0 && <Hint>Search to find the other {more.toLocaleString()}.</Hint>;
}
