import type { Joiners } from '@rookery/protocol';
import type { Generated } from 'kysely';
import type { StoredToken } from './tokens.ts';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    /** Invitations and password resets. Setting the password ends all of a person's. */
    accountLinks: TenantRow &
      StoredToken & {
        id: number;
        userId: number;
        /**
         * The person who made the link. It is null when the account's owner asked for it by mail.
         */
        issuerId: number | null;
        /** The origin of the issuer's request, from which a mailed link is built. */
        origin: string | null;
        /** Whether it went to the account's address too, and not only to its issuer. */
        mailed: Generated<boolean>;
        expiresAt: Date;
      };
    joinLinks: TenantRow &
      StoredToken & {
        id: number;
        userGroupId: number;
        /** Null where an older release made the link. Read it through `issuerOf`. */
        issuerId: number | null;
        needsApproval: boolean;
        uses: Generated<number>;
        expiresAt: Date | null;
      };
    joinRequests: TenantRow & {
      id: number;
      userGroupId: number;
      /** Set for someone who has an account. A stranger has a password instead. */
      userId: number | null;
      email: string;
      firstName: string;
      lastName: string;
      passwordHash: string | null;
      /** Set when a guardian asks for their children. */
      family: Json<Joiners | null>;
      createdAt: Generated<Date>;
    };
    /**
     * Each row is a replaced address that is still to be warned. It is deleted once the mail is
     * sent.
     */
    emailChanges: TenantRow & {
      id: number;
      userId: number;
      actorId: number;
      oldEmail: string;
    };
    contactMessages: TenantRow & {
      id: number;
      name: string;
      email: string;
      text: string;
      createdAt: Generated<Date>;
    };
  }
}
