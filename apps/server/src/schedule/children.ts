import { sql } from 'kysely';
import { inForceSql } from '../people/index.ts';
import type { Tx } from '../platform/index.ts';

/** A child for whom the viewer acts. */
export interface Child {
  userId: number;
  firstName: string;
  userGroupIds: number[];
}

/** A suspended child is invited to nothing, and so is left out. */
export function loadChildren({ db }: Tx, guardianId: number): Promise<Child[]> {
  const userGroupIds = sql<number[]>`array(select user_group_id from user_group_members
    where (tenant_id, user_id) = (users.tenant_id, users.id))`;
  return db
    .selectFrom('guardianships')
    .innerJoin('users', 'users.id', 'childId')
    .select(['id as userId', 'firstName', userGroupIds.as('userGroupIds')])
    .where('guardianId', '=', guardianId)
    .where('status', '=', 'active')
    .where(sql.raw<boolean>(inForceSql('guardianships')))
    .orderBy('id')
    .execute();
}
