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
    userGroupMembers: TenantRow & { userGroupId: number; userId: number };
    multiGroupParts: TenantRow & { groupId: number; userGroupId: number };
    directLimits: TenantRow & { userGroupId: number; barredId: number };
  }
}

declare module '../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /** The roster and its conversations have changed already. Erasing a person is not told here. */
    rosterChanged: { userGroupId: number; addedIds: number[]; removedIds: number[] };
    /** The user group and its roster are still there, and go next. */
    userGroupDeleted: { userGroupId: number };
  }
}
