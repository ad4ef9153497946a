import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    userGroups: TenantRow & {
      id: number;
      name: string;
      /** Its managed conversation. */
      groupId: number;
      manages: Generated<boolean>;
    };
    userGroupMembers: TenantRow & {
      userGroupId: number;
      userId: number;
      isCoach: Generated<boolean>;
    };
    multiGroupParts: TenantRow & { groupId: number; userGroupId: number };
    directLimits: TenantRow & { userGroupId: number; barredId: number };
  }
}

declare module '../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /**
     * Announced after the roster and its conversations have changed, but not when a person is
     * erased.
     */
    rosterChanged: { userGroupId: number; addedIds: number[]; removedIds: number[] };
    /** The team has new coaches, or has lost those in `formerIds`. */
    coachesChanged: { userGroupId: number; formerIds: number[] };
    /** Announced just before the team and its roster are deleted. */
    userGroupDeleted: { userGroupId: number };
  }
}
