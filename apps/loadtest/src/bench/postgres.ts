import pg from 'pg';
import type { Product } from './contenders.ts';

/** A connection to the product's database, past PgBouncer and row security. */
export async function connectAsSuperuser({ services: { postgres } }: Product): Promise<pg.Client> {
  const client = new pg.Client({ ...postgres.superuser, database: postgres.env.DB_NAME });
  await client.connect();
  return client;
}

async function asSuperuser<Row extends pg.QueryResultRow>(
  product: Product,
  text: string,
): Promise<Row[]> {
  const client = await connectAsSuperuser(product);
  try {
    return (await client.query<Row>(text)).rows;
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
