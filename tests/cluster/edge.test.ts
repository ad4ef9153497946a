import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { parseConfig, seed } from '@rookery/server';
import {
  freePort,
  hostModeEnv,
  startCaddy,
  startNameServer,
  startNodeProcess,
  startPebble,
  startPostgres,
} from '@rookery/stack';
import { io } from 'socket.io-client';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { nodeEntry, scratchDir } from './support/cluster.ts';
import { eventually } from './support/person.ts';
import { makeCertificate, visitor } from './support/tls.ts';

const HOST_DOMAIN = 'rookery.test';
const CUSTOM_DOMAIN = 'chat.otters.test';

async function forFile(starting) {
  const service = await starting;
  afterAll(() => service.stop());
  return service;
}

const dir = await scratchDir();
const postgres = await forFile(startPostgres({ dir }));
const env = { ...hostModeEnv(dir, {}), ...postgres.env, HOST_DOMAIN, TRUST_PROXY: 'loopback' };
const node = await forFile(startNodeProcess({ dir, name: 'node', entry: nodeEntry, env }));
const nameServer = await forFile(startNameServer(dir));
const { tenants } = await seed(parseConfig(env), { tenants: 1, users: 2, messages: 0 });
const [{ slug, groupId, users }] = tenants;
const hostKey = { 'x-host-admin-key': env.HOST_ADMIN_KEY };

const [httpPort, tlsPort] = [await freePort(), await freePort()];
const ofPebble = await makeCertificate(dir, 'pebble-api');
const files = { certificate: ofPebble.certFile, privateKey: ofPebble.keyFile };
const pebble = await forFile(startPebble({ dir, nameServer, httpPort, tlsPort, ...files }));
const pebbleRoot = (await visitor({ ca: ofPebble.cert }).visit(pebble.rootUrl)).text;

function startEdge(name, ports, settings) {
  return startCaddy({
    dir,
    name,
    port: ports.tlsPort,
    upstreams: [node.port],
    env: {
      HOST_DOMAIN,
      EDGE_TLS: 'acme',
      ACME_CA: pebble.directoryUrl,
      SSL_CERT_FILE: ofPebble.certFile,
      CADDY_STORAGE: join(dir, 'certificates'),
      HTTP_PORT: String(ports.httpPort),
      HTTPS_PORT: String(ports.tlsPort),
      ...settings,
    },
  });
}

const newPorts = async () => ({ httpPort: await freePort(), tlsPort: await freePort() });
const caddy = await forFile(startEdge('caddy', { httpPort, tlsPort }));

describe('with certificates from an ACME server', () => {
  const { agent, visit } = visitor({ ca: pebbleRoot });
  const [home, custom] = [HOST_DOMAIN, CUSTOM_DOMAIN].map((name) => `https://${name}:${tlsPort}`);
  const statusOf = (url) => visit(url).then(({ status }) => status, String);

  async function connect({ token }) {
    const options = { agent, auth: { token }, transports: ['websocket'], forceNew: true };
    const socket = io(custom, { ...options, reconnection: false });
    onTestFinished(() => void socket.close());
    await new Promise((resolve, reject) => socket.on('ready', resolve).on('connect_error', reject));
    return socket;
  }

  test('the host domain gets its certificate at the start', async () => {
    await eventually(() => statusOf(`${home}/api/health`), 45_000).toBe(200);
  });

  test('a name that no tenant has gets none, and none is ordered', async () => {
    const orders = () => readFileSync(pebble.logFile, 'utf8').match(/Added order/g).length;
    const before = orders();
    for (const name of [CUSTOM_DOMAIN, `nobody.${HOST_DOMAIN}`]) {
      await expect(visit(`https://${name}:${tlsPort}`)).rejects.toThrow('alert internal error');
    }
    expect(orders()).toBe(before);
  });

  test('a new custom domain gets one with no reload, and carries chat over WSS', async () => {
    const changed = await visit(`${home}/api/host/tenants/${slug}`, {
      method: 'PATCH',
      headers: { ...hostKey, 'content-type': 'application/json' },
      body: JSON.stringify({ customDomain: CUSTOM_DOMAIN }),
    });
    expect(changed.status).toBe(200);

    const { certificate } = await visit(`${custom}/api/health`);
    expect(certificate.subjectaltname).toBe(`DNS:${CUSTOM_DOMAIN}`);
    expect(certificate.issuer.CN).toContain('Pebble');

    const [ada, ben] = await Promise.all(users.map(connect));
    const heard = once(ben, 'events');
    await ada.emitWithAck('message:send', { groupId, content: 'Over TLS' });
    expect(await heard).toMatchObject([[{ type: 'message:new', data: { content: 'Over TLS' } }]]);
  });

  test('a second Caddy on the same storage serves that certificate, with the CA gone', async () => {
    await pebble.stop();
    const second = await startEdge('second', await newPorts());
    onTestFinished(() => second.stop());

    const first = await visit(`${custom}/api/health`);
    const again = await visit(`https://${CUSTOM_DOMAIN}:${second.port}/api/health`);

    expect(again.status).toBe(200);
    expect(again.certificate.fingerprint256).toBe(first.certificate.fingerprint256);
  });

  test('plain HTTP is sent to HTTPS, and TLS 1.1 is refused', async () => {
    const request = get({ host: '127.0.0.1', port: httpPort, headers: { host: CUSTOM_DOMAIN } });
    const [response] = await once(request, 'response');
    expect(response.resume().headers.location).toContain(`https://${CUSTOM_DOMAIN}`);

    const dated = { minVersion: 'TLSv1', maxVersion: 'TLSv1.1', ciphers: 'DEFAULT@SECLEVEL=0' };
    await expect(visitor({ ca: pebbleRoot, ...dated }).visit(custom)).rejects.toThrow(
      'alert protocol version',
    );
  });

  test('replies carry HSTS and are compressed', async () => {
    const headers = { 'accept-encoding': 'gzip' };
    expect((await visit(`${custom}/api/openapi.json`, { headers })).headers).toMatchObject({
      'strict-transport-security': 'max-age=31536000',
      'content-encoding': 'gzip',
    });
  });

  test('the access log is JSON, and holds no token from a header, a path or a query', async () => {
    const headers = { authorization: 'Bearer hush1', cookie: 'rookery_session=hush2' };
    await visit(`${custom}/api/invitations/hush3?token=hush4`, { headers });
    await visit(`${custom}/join/hush5`, { headers: { referer: `${custom}/join/hush6` } });

    const log = () => readFileSync(caddy.logFile, 'utf8');
    const lines = () => log().match(/^.*http\.log\.access.*$/gm);
    await eventually(() => lines().map((line) => JSON.parse(line).request.uri)).toEqual(
      expect.arrayContaining(['/api/invitations', '/join']),
    );
    expect(log()).not.toMatch(new RegExp(`hush|${env.HOST_ADMIN_KEY}|${users[0].token}`));
  });
});

test("with Caddy's own CA and client certificates, only the operator reaches the host panel", async () => {
  const ca = await makeCertificate(dir, 'operator-ca');
  const edge = await startEdge('internal', await newPorts(), {
    EDGE_TLS: 'internal',
    EDGE_CLIENT_CERTIFICATES: 'on',
    OPERATOR_CA: ca.certFile,
    CADDY_STORAGE: join(dir, 'internal'),
  });
  onTestFinished(() => edge.stop());
  const root = readFileSync(join(dir, 'internal/pki/authorities/local/root.crt'));
  const statusOf = (path, { cert, key } = {}, name = HOST_DOMAIN) =>
    visitor({ ca: root, cert, key })
      .visit(`https://${name}:${edge.port}${path}`, { headers: hostKey })
      .then(({ status }) => status, String);
  await eventually(() => statusOf('/api/health')).toBe(200);

  expect(await statusOf('/api/health', {}, `${slug}.${HOST_DOMAIN}`)).toBe(200);
  for (const path of ['/host', '/api/host/tenants', '/api/%68ost/tenants']) {
    expect(await statusOf(path)).toBe(403);
  }
  expect(await statusOf('/api/host/tenants', await makeCertificate(dir, 'stranger'))).not.toBe(200);
  expect(await statusOf('/api/host/tenants', await makeCertificate(dir, 'operator', ca))).toBe(200);
});

describe('with nodes found by DNS', async () => {
  const port = await freePort();
  const edge = await forFile(
    startCaddy({
      dir,
      name: 'by-dns',
      upstreams: [port],
      env: {
        EDGE_UPSTREAMS: 'dns',
        NODES_NAME: 'app.test',
        NODES_PORT: String(port),
        NODES_RESOLVER: nameServer.address,
      },
    }),
  );
  const url = `http://127.0.0.1:${edge.port}`;

  async function addNode(address) {
    const server = createServer((request, reply) =>
      request.resume().on('end', () => reply.end(address)),
    );
    await once(server.listen(port, address), 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    await nameServer.addAddresses('app.test', [address]);
  }

  test('a new node gets requests with no edit', async () => {
    const whoAnswers = async () => (await fetch(url)).text();
    await addNode('127.0.0.1');
    expect(await whoAnswers()).toBe('127.0.0.1');

    await addNode('127.0.0.2');
    await eventually(whoAnswers).toBe('127.0.0.2');
    await eventually(whoAnswers).toBe('127.0.0.1');
  });

  test('with no node left, Caddy answers 503 as a node would', async () => {
    const reply = await fetch(url);
    expect([reply.status, reply.headers.get('retry-after')]).toEqual([503, '1']);
    expect((await reply.json()).error.code).toBe('UNAVAILABLE');
  });
});
