import type { PoolClient, QueryResult } from 'pg';
import type { Send } from './builder.ts';
import { Calls, type Given, type Procedures, type Result } from './calls.ts';
import { sendOn } from './pool.ts';

/** Whose rows a statement sees, and whether row security holds it to them. */
export interface Scope {
  tenantId: number;
  role: 'rookery_tenant' | 'none';
}

interface Target {
  name: string;
  functions: { schema: string };
}

function hasEnded(): Error {
  return new Error('The transaction has ended');
}

/**
 * One open transaction. All that is asked of it in one turn of the event loop leaves in one write,
 * in order. Every setting is local to it, since PgBouncer lends the session on afterwards.
 */
export class Pipeline {
  readonly cluster: string;
  readonly #client: PoolClient;
  readonly #send: Send;
  /** Calls, which nobody else has to wait for. */
  readonly #unawaited: Promise<unknown>[] = [];
  /** Commands that go ahead of the next statement. */
  #prelude: string[];
  #scope: Partial<Scope> = { role: 'none' };
  readonly #calls: Calls;
  #gathering = false;
  /** Once the transaction has been told to end: whether it did. */
  #ended: Promise<boolean> | undefined;

  constructor({ name, functions }: Target, client: PoolClient, opening: string, patient: boolean) {
    this.cluster = name;
    this.#calls = new Calls(functions.schema);
    this.#client = client;
    this.#send = sendOn(client, patient);
    this.#prelude = [opening];
  }

  send(text: string, values?: readonly unknown[], scope?: Scope): Promise<QueryResult> {
    if (this.#ended) return Promise.reject(hasEnded());
    this.#gather();
    this.#sendCalls();
    if (scope) this.#enter(scope);
    return this.#write(text, values);
  }

  /** Calls that follow each other become one statement, whichever tenants they are for. */
  call<P extends keyof Procedures>(tenantId: number, name: P, given: Given<P>): Promise<Result<P>> {
    if (!this.#ended) this.#gather();
    const result = this.#ended
      ? Promise.reject(hasEnded())
      : this.#calls.add(tenantId, name, given);
    this.#unawaited.push(result);
    result.catch(() => {});
    return result;
  }

  /** The transaction is over once this settles, either way. */
  async commit(): Promise<void> {
    const { command } = await this.#end('commit');
    await Promise.all(this.#unawaited);
    if (command !== 'COMMIT') throw new Error('A statement failed, so nothing was committed');
  }

  /** Resolves to whether the connection can be used again. */
  async rollback(): Promise<boolean> {
    if (!this.#ended) await this.#end('rollback').catch(() => {});
    return (await this.#ended) ?? false;
  }

  #end(command: string): Promise<QueryResult> {
    const ending = this.send(command);
    this.#ended = ending.then(
      () => true,
      () => false,
    );
    return ending;
  }

  #gather(): void {
    if (this.#gathering) return;
    this.#gathering = true;
    const { stream } = this.#client.connection;
    stream.cork();
    process.nextTick(() => {
      this.#gathering = false;
      this.#sendCalls();
      stream.uncork();
    });
  }

  #enter({ tenantId, role }: Scope): void {
    if (tenantId !== this.#scope.tenantId) {
      this.#prelude.push(`set local rookery.tenant_id = ${tenantId}`);
    }
    if (role !== this.#scope.role) this.#prelude.push(`set local role ${role}`);
    this.#scope = { tenantId, role };
  }

  #sendCalls(): void {
    if (this.#calls.isEmpty) return;
    this.#calls.sendAll((text, values) => this.#write(text, values));
    this.#scope = { role: 'rookery_tenant' };
  }

  /** A statement fails with its prelude, so that it never counts without the walls being up. */
  async #write(text: string, values?: readonly unknown[]): Promise<QueryResult> {
    if (this.#prelude.length === 0) return this.#send(text, values);
    const prelude = this.#send(this.#prelude.splice(0).join('; '));
    const [, result] = await Promise.all([prelude, this.#send(text, values)]);
    return result;
  }
}
