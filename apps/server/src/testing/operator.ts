import type { Api } from '@rookery/client';
import type { RequestOf, Tenant } from '@rookery/protocol';
import type { Club } from './club.ts';
import { OPERATOR_KEY } from './nodes.ts';
import { checkedApi } from './person.ts';

export function operatorAt({ port }: { port: number }): Api {
  const headers = { 'x-host-admin-key': OPERATOR_KEY };
  return checkedApi({ url: `http://localhost:${port}`, headers });
}

/** Changes a club's plan, status or domain, as its operator. */
export async function changeTenant(
  { node, tenant: { slug } }: Pick<Club, 'node' | 'tenant'>,
  body: RequestOf<'PATCH /api/host/tenants/:slug'>['body'],
): Promise<Tenant> {
  const reply = await operatorAt(node)('PATCH /api/host/tenants/:slug', { params: { slug }, body });
  return reply.tenant;
}
