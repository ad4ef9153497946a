import {
  CamelCasePlugin,
  type DatabaseConnection,
  DummyDriver,
  Kysely,
  type KyselyPlugin,
  type PluginTransformResultArgs,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult as Rows,
  type UnknownRow,
} from 'kysely';
import type { QueryResult } from 'pg';
import { mapInSlices } from '../slices.ts';

/** Sends one statement. With no values, the text may hold several. */
export type Send = (text: string, values?: readonly unknown[]) => Promise<QueryResult>;

/** Renaming the columns costs more than parsing a row, so a long result is renamed in slices. */
class SlicedCamelCase extends CamelCasePlugin {
  override async transformResult({ result }: PluginTransformResultArgs): Promise<Rows<UnknownRow>> {
    return { ...result, rows: await mapInSlices(result.rows, (row) => this.mapRow(row)) };
  }
}

const camelCase = new SlicedCamelCase({ maintainNestedObjectKeys: true });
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
