import { type Client, createStore, type Store } from '@rookery/client';
import { shelf } from '../session/device-copy.ts';
import { useClient, useMe, useStore } from '../session/hooks.ts';
import type { Typed } from './mentions.ts';

export interface Draft extends Typed {
  replyToId?: number;
}

export const emptyDraft: Draft = { text: '', picked: [] };

const stores = new WeakMap<Client, Map<number, Store<Draft>>>();

/** What has been written in one conversation and not sent. It outlives the page. */
export function useDraft(groupId: number): [draft: Draft, save: (draft: Draft) => void] {
  const client = useClient();
  const saved = shelf<Draft>(useMe().id, 'draft');
  const drafts = stores.get(client) ?? new Map<number, Store<Draft>>();
  const store = drafts.get(groupId) ?? createStore(saved.get(groupId) ?? emptyDraft);
  stores.set(client, drafts.set(groupId, store));

  function save(draft: Draft): void {
    store.set(draft);
    if (draft.text || draft.replyToId) saved.put(groupId, draft);
    else saved.remove(groupId);
  }

  return [useStore(store, (draft) => draft), save];
}
