import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const OPTIONS = { unrepresentable: 'any' };
const jsonOf = (content) => Object.values(content ?? {})[0]?.schema;
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

function routeOf({ description, parameters = [], requestBody, responses }) {
  const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
  const required = parameters.filter((it) => it.required).map(({ name }) => name);
  return {
    access: /Access: (\w+)/.exec(description)?.[1],
    plan: /must include (\w+)/.exec(description)?.[1],
    parameters: { type: 'object', properties, required },
    body: jsonOf(requestBody?.content),
    reply: jsonOf(responses[200]?.content),
  };
}

/** Every route, socket command and event, with the JSON Schemas of what it takes and gives. */
function readCalls({ paths }, { commands, events }) {
  const takes = (schema) => schema.toJSONSchema({ ...OPTIONS, io: 'input' });
  const gives = (schema) => schema.toJSONSchema(OPTIONS);
  return Object.fromEntries([
    ...Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, it]) => [
        `${method.toUpperCase()} ${path}`,
        routeOf(it),
      ]),
    ),
    ...Object.entries(commands).map(([name, { body, reply }]) => [
      `socket command ${name}`,
      { body: takes(body), reply: gives(reply) },
    ]),
    ...Object.entries(events).map(([name, data]) => [`event ${name}`, { reply: gives(data) }]),
  ]);
}

/** These have types but no schemas, so their names and fields are read from the source. */
function readSocketEvents({ root }) {
  const source = globSync(join(root, 'packages/protocol/src/**/*.ts'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const bodies = matches(source, /^export interface (?:Signals|ServerEvents)\b.*\n([\s\S]*?)^}/gm);
  return [
    ...bodies.join('').matchAll(/^ {2}'?([\w:]+)'?: ([\s\S]*?);$(?!\n {3}|\n {2}})/gm),
  ].flatMap(([, name, type]) => [
    `socket event ${name}`,
    ...matches(type, /(\w+):/g).map((field) => `socket event ${name} has ${field}`),
  ]);
}

async function readCommands(checkout, words = []) {
  const args = [checkout.cli, ...words, '--help'];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  const section = (title) => stdout.split('\n\n').find((part) => part.startsWith(title)) ?? '';
  const name = ['rookery', ...words].join(' ');
  const needed = matches(section('Usage:'), /<(\S+)>/g).length;
  const choices = matches(section('Arguments:'), /\(choices:([\s\S]*?)(?:default|\))/g).join();
  const found = [
    `${name} needs ${needed} arguments`,
    ...matches(choices, /"(.+?)"/g).map((choice) => `${name} ${choice}`),
    ...matches(section('Options:'), /^ {2}(--[\w-]+(?: <)?)/gm).map(
      (flag) => `${name} ${flag.replace('<', 'VALUE')}`,
    ),
  ];
  for (const word of matches(section('Commands:'), /^ {2}(?!help)([\w-]+)/gm)) {
    found.push(...(await readCommands(checkout, [...words, word])));
  }
  return found;
}

function readVariables({ root }, { parseConfig }) {
  const defaults = Object.entries(parseConfig({ JWT_SECRET: 'given' }));
  const example = readFileSync(join(root, '.env.example'), 'utf8');
  return [
    ...defaults.map(([name]) => `variable ${name}`),
    ...defaults
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `variable ${name} defaults to ${JSON.stringify(value)}`),
    ...matches(example, /^(?:# ?)?([A-Z][A-Z\d_]+)=/gm).map((name) => `.env.example has ${name}`),
  ];
}

/** The exports, types among them, and the members of a connected client. */
async function readClient(checkout, connection) {
  const library = await checkout.load('@rookery/client');
  const index = readFileSync(checkout.resolve('@rookery/client'), 'utf8');
  const listed = matches(index, /^export (?:type )?{([^}]*)}/gm).join();
  const names = new Set([...Object.keys(library), ...matches(listed, /(\w+)\s*(?:,|$)/g)]);
  const client = await library.connectClient(connection);
  client.close();
  return [
    ...[...names].map((name) => `the client exports ${name}`),
    ...Object.entries(client).flatMap(([name, member]) => [
      `client.${name}`,
      ...Object.keys(member).map((key) => `client.${name}.${key}`),
    ]),
  ];
}

export async function readMigrations({ root, load }) {
  return (await load(join(root, 'apps/server/src/migrations/index.ts'))).migrations;
}

export function checksumOf({ name, sql, indexes = [] }) {
  return `${name} ${hash('sha256', JSON.stringify([sql, indexes]))}`;
}

/** All that a program can be written against. `connection` leads to a node of this checkout. */
export async function readSurface(checkout, connection) {
  const protocol = await checkout.load('@rookery/protocol', 'apps/server');
  const openApi = await (await connection.fetch(`${connection.url}/api/openapi.json`)).json();
  return {
    calls: readCalls(openApi, protocol),
    facts: [
      ...Object.entries(protocol.errorStatus).map(([code, status]) => `${code} is a ${status}`),
      ...Object.entries(protocol.streamCloseCodes).map(([why, code]) => `${why} closes as ${code}`),
      ...readSocketEvents(checkout),
      ...readVariables(checkout, await checkout.load('@rookery/server')),
      ...(await readClient(checkout, connection)),
      ...(await readCommands(checkout)),
    ],
  };
}
