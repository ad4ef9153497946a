import type { Voice } from '@rookery/protocol';
import type { Generated } from 'kysely';

/**
 * What refers to a file, which decides who may fetch it: its uploader while `pending`, the readers
 * of its `message`, any member for an `avatar` or the `brand`, and nobody once `discarded`.
 */
export type Use = 'pending' | 'message' | 'avatar' | 'brand' | 'discarded';

declare module '../platform/database/tables.ts' {
  interface Tables {
    uploads: TenantRow & {
      id: number;
      userId: number;
      use: Generated<Use>;
      messageId: number | null;
      /** Random. `objectKey` puts it under the tenant's prefix. */
      key: string;
      name: string;
      type: string;
      size: number;
      /** Set for pictures, which also have a thumbnail. */
      width: number | null;
      height: number | null;
      voice: Voice | null;
      createdAt: Generated<Date>;
    };
  }
}
