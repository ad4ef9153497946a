import pg from 'pg';
import type { Product } from './contenders.ts';

/** Runs one statement in the product's database, past PgBouncer and row security. */
export async function asSuperuser<Row extends pg.QueryResultRow>(
  { services: { postgres } }: Product,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client({ ...postgres.superuser, database: postgres.env.DB_NAME });
  await client.connect();
  try {
    return (await client.query<Row>(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** The one number that a query selects. */
export async function numberFrom(product: Product, query: string): Promise<number> {
  const [row] = await asSuperuser<{ value: number }>(product, `select (${query})::float8 as value`);
  return row?.value ?? 0;
}

/** Does now what Postgres would do by itself after a bulk load, in the middle of a measurement. */
export async function digestBulkLoad(product: Product): Promise<void> {
  await asSuperuser(product, 'vacuum analyze');
  await asSuperuser(product, 'checkpoint');
}
