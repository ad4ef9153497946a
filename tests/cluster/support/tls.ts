import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { Agent, request } from 'node:https';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { generate } from 'selfsigned';

/** A certificate for 127.0.0.1 that can sign others, and that `ca` has signed if it is given. */
export async function makeCertificate(dir, name, ca) {
  const { cert, private: key } = await generate([{ name: 'commonName', value: name }], {
    algorithm: 'sha256',
    ca,
    extensions: [
      { name: 'basicConstraints', cA: !ca },
      { name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] },
    ],
  });
  const [certFile, keyFile] = [join(dir, `${name}.pem`), join(dir, `${name}.key`)];
  await Promise.all([writeFile(certFile, cert), writeFile(keyFile, key)]);
  return { cert, key, certFile, keyFile };
}

/** Finds every name at 127.0.0.1, and trusts only `ca`. */
export function visitor(tls) {
  const lookup = (_name, _options, done) => done(null, [{ address: '127.0.0.1', family: 4 }]);
  const agent = new Agent({ lookup, maxCachedSessions: 0, ...tls });

  async function visit(url, { body, ...options } = {}) {
    const [response] = await once(request(url, { agent, ...options }).end(body), 'response');
    const certificate = response.socket.getPeerCertificate();
    const { statusCode: status, headers } = response;
    return { status, headers, certificate, text: String(await buffer(response)) };
  }

  return { agent, visit };
}
