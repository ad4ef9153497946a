import type { Platform } from '@rookery/server';

/** Dates what has been said since the last call to so many minutes ago. */
export type Backdate = (minutesAgo: number) => Promise<void>;

/** The API lets nobody choose a message's time, so this writes to the database. */
export function storyClock({ database }: Platform): Backdate {
  let datedUpTo = 0;
  return async (minutesAgo) => {
    const dated = await database.main.owner
      .updateTable('messages')
      .set({ createdAt: new Date(Date.now() - minutesAgo * 60_000) })
      .where('id', '>', datedUpTo)
      .returning('id')
      .execute();
    datedUpTo = Math.max(datedUpTo, ...dated.map(({ id }) => id));
  };
}
