import { createStore } from '@rookery/client';
import type { Message } from '@rookery/protocol';
import { deviceStorage, perConversation, useClient, useStore } from '../../platform/index.ts';
import type { Typed } from './mentions.ts';

export interface Editing extends Typed {
  message: Message;
}

export interface Draft extends Typed {
  replyToId?: number;
  alsoInConversation?: boolean;
  /** An edit borrows the box, and the draft comes back afterwards. */
  editing?: Editing;
}

const emptyDraft: Draft = { text: '', picked: [] };

export const afterSending: Draft = {
  ...emptyDraft,
  replyToId: undefined,
  alsoInConversation: undefined,
};

/** What has been written in one conversation or thread and not sent. It outlives the page. */
export const draftOf = perConversation((client, groupId) => {
  const saved = deviceStorage<Draft>(client.snapshot.get().me.id, 'draft');
  const read = (): Draft => saved.get(groupId) ?? emptyDraft;
  const { get, set, subscribe } = createStore(read());
  saved.watch(groupId, () => set(read()));

  function change(changes: Partial<Draft>): void {
    const draft = { ...get(), ...changes };
    set(draft);
    if (draft.text || draft.replyToId || draft.editing) saved.put(groupId, draft);
    else saved.remove(groupId);
  }

  return { get, subscribe, change };
});

export function useDraft(groupId: number): [Draft, change: (changes: Partial<Draft>) => void] {
  const draft = draftOf(useClient(), groupId);
  return [useStore(draft, (current) => current), draft.change];
}
