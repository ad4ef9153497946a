import type { OutboxStorage, Outgoing } from '@rookery/client';
import { deviceStorage } from './device-copy.ts';

export function editStorage(userId: number): OutboxStorage {
  const { all, put, remove } = deviceStorage<Outgoing>(userId, 'edits');
  return { load: all, put: (entry) => put(entry.clientId, entry), remove };
}
