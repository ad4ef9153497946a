import type { Notice } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    notices: TenantRow & {
      userId: number;
      id: number;
      key: string;
      kind: Notice['kind'];
      title: string;
      body: string;
      url: string;
      /** `new` until it is handed to push, or to mail for someone who has no push. */
      delivery: Generated<'new' | 'mail' | 'done'>;
      createdAt: Generated<Date>;
      expiresAt: Date | null;
      readAt: Date | null;
    };
  }
}
