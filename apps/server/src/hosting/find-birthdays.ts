import { followBirthdays, isNearlyAdult } from '../administration/index.ts';
import type { Routine } from '../platform/index.ts';

/** Birthdays begin at midnight in UTC. The second run of a day makes up for a first that was missed. */
export const findBirthdays: Routine = {
  name: 'host.find-birthdays',
  cron: '1 0,6 * * *',
  async run({ changes }, { owner }) {
    const due = await owner
      .selectFrom('guardianships')
      .innerJoin('users', (join) =>
        join
          .onRef('users.tenantId', '=', 'guardianships.tenantId')
          .onRef('users.id', '=', 'childId'),
      )
      .innerJoin('tenants', 'tenants.id', 'users.tenantId')
      .select('tenants.id')
      .distinct()
      .where('tenants.status', '=', 'active')
      .where(isNearlyAdult)
      .execute();
    for (const { id } of due) {
      await changes.write(id, async (tx) => tx.enqueue(followBirthdays, {}, { key: 'due' }));
    }
  },
};
