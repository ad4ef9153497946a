import {
  CamelCasePlugin,
  type DatabaseConnection,
  DummyDriver,
  Kysely,
  type KyselyPlugin,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
} from 'kysely';
import type { QueryResult } from 'pg';

/** Sends one statement. With no values, the text may hold several. */
export type Send = (text: string, values?: readonly unknown[]) => Promise<QueryResult>;

const camelCase = new CamelCasePlugin({ maintainNestedObjectKeys: true });
const adapter = new PostgresAdapter();
const compiler = new PostgresQueryCompiler();

/** Kysely's own driver waits for each reply. This one lets `Promise.all` share a round trip. */
class PipeliningDriver extends DummyDriver {
  readonly #connection: DatabaseConnection;

  constructor(send: Send) {
    super();
    this.#connection = {
      async executeQuery({ sql, parameters }) {
        const { rows, rowCount } = await send(sql, parameters);
        return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
      },
      streamQuery() {
        throw new Error('A pipelined connection cannot hold a cursor. Page by key instead.');
      },
    };
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    return this.#connection;
  }

  override async beginTransaction(): Promise<void> {
    throw new Error('Open transactions through Database, which knows the tenant.');
  }
}

export function queryBuilder<T>(send: Send, ...plugins: KyselyPlugin[]): Kysely<T> {
  return new Kysely<T>({
    plugins: [...plugins, camelCase],
    dialect: {
      createAdapter: () => adapter,
      createDriver: () => new PipeliningDriver(send),
      createIntrospector: (db) => new PostgresIntrospector(db),
      createQueryCompiler: () => compiler,
    },
  });
}
