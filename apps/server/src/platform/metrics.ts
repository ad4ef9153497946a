import { Counter, Gauge, Histogram, Registry } from 'prom-client';

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];
const SIZES = [1, 2, 5, 10, 25, 50, 100, 250, 500, 1000];

/**
 * What a node measures. No label may name a tenant, a person or a URL, so the number of series is
 * the same for one tenant as for 100,000. Count once for each batch, never for each socket.
 */
export class Metrics {
  readonly registry = new Registry();

  readonly sockets = this.#gauge('sockets', 'Open client sockets');
  readonly tenants = this.#gauge('tenants_connected', 'Tenants with a socket on this node');
  readonly deliveries = this.#counter('deliveries', 'Live events times the sockets that got them');
  readonly deliverySeconds = this.#histogram(
    'commit_to_delivery_seconds',
    'From the oldest commit in a batch until the batch is written to every socket',
    SECONDS,
  );
  readonly commitSize = this.#histogram('commit_batch_size', 'Log entries in one commit', SIZES);
  readonly fanOutSize = this.#histogram('fanout_batch_size', 'Log entries in one fan-out', SIZES);
  readonly gapsFilled = this.#counter('gaps_filled', 'Stretches of the log read from Postgres');
  readonly slowSockets = this.#counter('slow_sockets_dropped', 'Sockets dropped for not reading');

  readonly requestSeconds = this.#histogram('http_request_seconds', 'HTTP requests', SECONDS, [
    'status',
  ]);
  readonly shed = this.#counter('shed', 'Requests turned away under overload', ['cause']);

  readonly databaseUp = this.#gauge('database_up', '1 while every Postgres cluster answers');
  readonly replicaReads = this.#counter('replica_reads', 'Reads offered to a replica', ['outcome']);
  readonly redisUp = this.#gauge('redis_up', '0 while a configured Redis is unreachable');
  readonly poolWaitSeconds = this.#histogram(
    'pool_wait_seconds',
    'How long a transaction waited for a connection',
    SECONDS,
  );
  readonly poolWaiting = this.#gauge('pool_waiting', 'Callers waiting for a connection');
  readonly poolInUse = this.#gauge('pool_in_use', 'Database connections that are lent out');

  readonly queueDepth = this.#gauge('queue_depth', 'Due jobs in the whole deployment', ['queue']);
  readonly queueAge = this.#gauge('queue_age_seconds', 'Wait of the oldest due job', ['queue']);
  readonly jobFailures = this.#counter('job_failures', 'Runs of a job that failed', ['queue']);
  readonly pushResults = this.#counter('push_results', 'Pushes, by what became of them', [
    'transport',
    'result',
  ]);

  #counter<Label extends string = never>(
    name: string,
    help: string,
    labelNames: Label[] = [],
  ): Counter<Label> {
    return new Counter({ ...this.#describe(`${name}_total`, help), labelNames });
  }

  #gauge<Label extends string = never>(
    name: string,
    help: string,
    labelNames: Label[] = [],
  ): Gauge<Label> {
    return new Gauge({ ...this.#describe(name, help), labelNames });
  }

  #histogram<Label extends string = never>(
    name: string,
    help: string,
    buckets: number[],
    labelNames: Label[] = [],
  ): Histogram<Label> {
    return new Histogram({ ...this.#describe(name, help), buckets, labelNames });
  }

  #describe(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `rookery_${name}`, help, registers: [this.registry] };
  }
}
