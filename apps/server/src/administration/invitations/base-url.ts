import type { SignedIn } from '../../platform/index.ts';
import { baseUrlOf, claimedOrigin } from '../../workspace/index.ts';

/** Returns the base of a link that is shown to its maker, who may therefore name our origin. */
export async function baseUrlFor({ platform, tenant, request }: SignedIn): Promise<string> {
  return (await baseUrlOf(platform, tenant.id, claimedOrigin(request))) ?? '';
}
