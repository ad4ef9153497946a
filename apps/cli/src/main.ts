#!/usr/bin/env node
// Each command loads its code when it runs, so that `--help` answers at once.
import { scenarios } from '@rookery/loadtest/scenarios';
import { Argument, Command, Option } from 'commander';
import {
  CLUSTER_DIR,
  domain,
  email,
  origin,
  port,
  SINGLE_NODE_DIR,
  wholeNumber,
} from './options.ts';

const FIND_DATA = `the folder of a running \`cluster\` or \`start\` (default: the database in the environment, else ${CLUSTER_DIR} or ${SINGLE_NODE_DIR})`;
const TO_FILE = 'the .tar.gz to write, or - for stdout';
const FROM_FILE = 'the .tar.gz to read, or - for stdin';

const SCENARIOS = Object.entries(scenarios).map(
  ([name, { about }]) => `  ${name.padEnd(9)} ${about}`,
);

const program = new Command('rookery')
  .description('Team chat and scheduling, for one club or for 100,000 tenants')
  .showHelpAfterError('Add --help for the options.');

program
  .command('start')
  .description('Run one node. Reads .env, and brings its own Postgres unless DB_HOST is set')
  .option('--port <port>', 'the port to serve on (default: PORT, else 3000)', port)
  .option('--data <dir>', 'where the database, uploads and secrets are kept', SINGLE_NODE_DIR)
  .addOption(
    new Option('--demo', 'open a made-up club, which is gone when it stops').conflicts('data'),
  )
  .action(async (options) =>
    options.demo
      ? (await import('./commands/demo.ts')).demo(options)
      : (await import('./commands/start.ts')).start(options),
  );

program
  .command('serve')
  .description('Run one node of a deployment, on the services that the environment names')
  .action(async () => void (await import('@rookery/server/main')));

program
  .command('init')
  .description('Write a .env with fresh secrets')
  .option('--domain <name>', 'the name that people will open', domain, 'localhost')
  .option('--email <address>', "the first admin's address (default: admin@ that name)", email)
  .option('--host', 'serve many tenants, each at a subdomain')
  .action(async (options) => (await import('./commands/init.ts')).init(options));

program
  .command('doctor')
  .description('Try every configured service, and say how to fix what fails')
  .option('--data <dir>', FIND_DATA)
  .action(async (options) => (await import('./commands/doctor.ts')).doctor(options));

program
  .command('cluster')
  .description('Run Caddy, several nodes, Redis, PgBouncer, Postgres and S3 on this machine')
  .option('--nodes <count>', 'how many nodes', wholeNumber(1, 64), 3)
  .option('--port <port>', "Caddy's port", port, 8080)
  .option('--data <dir>', 'where data, secrets, logs and stack.json are kept', CLUSTER_DIR)
  .action(async (options) => (await import('./commands/cluster.ts')).cluster(options));

program
  .command('seed')
  .description('Add Team-plan tenants with signed-in users, and print them as JSON')
  .option('--data <dir>', FIND_DATA)
  .option('--tenants <count>', 'how many tenants', wholeNumber(1), 1)
  .option('--users <count>', 'users in each tenant; the first is an admin', wholeNumber(1), 20)
  .option('--messages <count>', 'messages in each default channel', wholeNumber(0), 0)
  .action(async (options) => (await import('./commands/seed.ts')).seed(options));

program
  .command('migrate')
  .description('Apply the migrations that a database lacks. Nodes also do this when they start')
  .option('--data <dir>', FIND_DATA)
  .action(async (options) => (await import('./commands/migrate.ts')).migrate(options));

program
  .command('load')
  .description('Chat through a running deployment, measure it, and check every delivery')
  .addArgument(
    new Argument('[scenario]', 'gives the options below their defaults')
      .choices(Object.keys(scenarios))
      .default('chat'),
  )
  .option('--sockets <count>', 'connected people', wholeNumber(1))
  .option(
    '--senders <count>',
    'how many of them send; without --rate, each as fast as it is answered',
    wholeNumber(1),
  )
  .option('--seconds <count>', 'how long to send for', wholeNumber(1, 1800))
  .option('--tenants <count>', 'how many new tenants to spread them over', wholeNumber(1))
  .option('--rate <count>', 'messages a second, timed from when each was due', wholeNumber(1))
  .option('--churn <count>', 'sockets that are cut each second, and resume', wholeNumber(0))
  .option(
    '--reads <count>',
    'requests a second for history, the snapshot and search',
    wholeNumber(0),
  )
  .option('--workers <count>', 'processes that share the sockets', wholeNumber(1, 64))
  .option('--data <dir>', FIND_DATA)
  .option('--url <url>', "the deployment's address, if it is not running in --data", origin)
  .option('--seed <file>', 'use the people in this output of `rookery seed`, and add no tenants')
  .option('--json', 'print the report as JSON')
  .option('--html <file>', 'also write the report as a page with plots')
  .addHelpText('after', `\nScenarios:\n${SCENARIOS.join('\n')}`)
  .action(async (name: keyof typeof scenarios, options) =>
    (await import('./commands/load.ts')).load({ ...scenarios[name], ...options }),
  );

const archive = (): Promise<typeof import('./commands/archive.ts')> =>
  import('./commands/archive.ts');

program
  .command('export')
  .description('Write one tenant, with its rows and files, to an archive')
  .argument('<file>', TO_FILE)
  .option('--tenant <slug>', 'which tenant, in host mode')
  .option('--data <dir>', FIND_DATA)
  .action(async (file, options) => (await archive()).exportTenant(file, options));

program
  .command('import')
  .description('Add the tenant in an archive to this deployment')
  .argument('<file>', FROM_FILE)
  .option('--tenant <slug>', 'its slug here, in host mode (default: the one that it had)')
  .option('--replace', 'delete the tenant or self-hosted workspace that is in its place')
  .option('--data <dir>', FIND_DATA)
  .action(async (file, options) => (await archive()).importTenant(file, options));

program
  .command('backup')
  .description('Write the whole deployment to an archive, while it serves')
  .argument('<file>', TO_FILE)
  .option('--no-files', 'leave the uploads out')
  .option('--data <dir>', FIND_DATA)
  .action(async (file, options) => (await archive()).backUp(file, options));

program
  .command('restore')
  .description('Fill an empty database from a backup')
  .argument('<file>', FROM_FILE)
  .option('--no-sweep', 'keep the files in storage that the backup does not know')
  .option('--data <dir>', FIND_DATA)
  .action(async (file, options) => (await archive()).restore(file, options));

program
  .command('sweep-files')
  .description('Have the files in storage that the database does not know erased in 7 days')
  .option('--data <dir>', FIND_DATA)
  .action(async (options) => (await archive()).sweepFiles(options));

program
  .command('tenant')
  .description('Work on one tenant of a hosted deployment')
  .command('move')
  .description('Copy a tenant to another Postgres cluster, verify the copy, and switch to it')
  .argument('<slug>', 'the tenant')
  .argument('<cluster>', 'main, or a name in DB_CLUSTERS')
  .option('--data <dir>', FIND_DATA)
  .action(async (slug, cluster, options) =>
    (await import('./commands/tenant.ts')).move(slug, cluster, options),
  );

function explain(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(explain).join('; ');
  return error instanceof Error ? error.message : String(error);
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(`error: ${explain(error)}`);
  process.exit(1);
}
