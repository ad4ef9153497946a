import { readCatalogue } from '@rookery/server';
import pg from 'pg';
import type { Product } from './contenders.ts';
import { connectAsSuperuser } from './postgres.ts';

/** Adds tenants that have every row of the one with this slug: minutes quicker than making each. */
export async function copyTenant(product: Product, slug: string, count: number): Promise<void> {
  const client = await connectAsSuperuser(product);
  try {
    const { ofTenants } = await readCatalogue((text, values = []) =>
      client.query(text, [...values]),
    );
    await client.query(
      `create temp table copies as select nextval('tenant_ids') as copy_id, id as original_id
       from tenants, generate_series(1, ${count}) where slug = ${pg.escapeLiteral(slug)}`,
    );
    await client.query(`insert into tenants (id, slug, name, plan)
      select copy_id, 'copy-' || copy_id, name, plan from copies join tenants on id = original_id`);
    for (const table of ofTenants) {
      const name = pg.escapeIdentifier(table.name);
      const columns = table.columns.map(pg.escapeIdentifier);
      await client.query(`insert into ${name} (tenant_id, ${columns})
        select copy_id, ${columns} from copies join ${name} on tenant_id = original_id order by copy_id`);
    }
  } finally {
    await client.end();
  }
}
