import type { Profile, Role, User } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    users: TenantRow & {
      id: number;
      email: string;
      /** Who typed the address in. Null for the operator, and where an older release stored it. */
      emailSetterId: number | null;
      /** When the address was last changed or approved. Null while it is the account's first. */
      emailSetAt: Date | null;
      /**
       * When its owner, signed in, showed that the mailbox is theirs. Using a mailed link shows no
       * such thing, since whoever set the address could do that too.
       */
      emailConfirmedAt: Date | null;
      firstName: string;
      lastName: Generated<string>;
      displayName: string | null;
      /** Without one, nobody can sign in with a password. */
      passwordHash: string | null;
      mustChangePassword: Generated<boolean>;
      /** Who else knows the temporary password, if anyone. 0 stands for a shared password. */
      passwordIssuerId: number | null;
      /** Who imported the person, and so handed out the shared password, if they have that. */
      importerId: number | null;
      role: Role;
      /** Kept up to date with the teams that an admin has named as managing. */
      inManagingGroup: Generated<boolean>;
      status: Generated<User['status']>;
      isBot: Generated<boolean>;
      /** Whether the person was added as a child. Ask `minorSql` who is a minor today. */
      isChild: Generated<boolean>;
      /** A copy of the person's guardianships, for showing them. It grants nothing. */
      childIds: number[] | null;
      avatarId: number | null;
      aboutMe: Generated<string>;
      phone: Generated<string>;
      /** `1984-03-19`. Only the person and those who manage see it. */
      birthDate: string | null;
      phoneVisibility: Generated<Profile['phoneVisibility']>;
      isWelfareOfficer: Generated<boolean>;
      /** What a welfare officer gave as the reason, for as long as their suspension lasts. */
      suspensionReason: string | null;
      hidesAdminTag: Generated<boolean>;
      acceptsDirect: Generated<boolean>;
      lastSeenAt: Date | null;
      createdAt: Generated<Date>;
    };
  }
}

declare module '../platform/changes/write-tx.ts' {
  interface DomainEvents {
    usersCreated: { userIds: number[] };
    /**
     * These people were demoted, suspended or deleted. Each feature ends for good the ways into an
     * account that they handed out.
     */
    handoutsEnded: { issuerIds: number[] };
    /**
     * The person is already marked as deleted. Each feature removes what it holds of them, or
     * queues a job to where that may be much. `email` is the address that they had.
     */
    userErased: { userId: number; email: string };
  }
}
