import type { Client } from '@rookery/client';

/** State that is made once for each conversation, outlives its screen, and ends with the client. */
export function perConversation<T>(
  make: (client: Client, groupId: number) => T,
): (client: Client, groupId: number) => T {
  const clients = new WeakMap<Client, Map<number, T>>();
  return (client, groupId) => {
    const made = clients.get(client) ?? new Map<number, T>();
    const value = made.get(groupId) ?? make(client, groupId);
    clients.set(client, made.set(groupId, value));
    return value;
  };
}
