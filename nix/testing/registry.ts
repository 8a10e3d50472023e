// An npm registry on loopback, with one empty package and a certificate that it signed itself.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';

export interface Registry {
  readonly address: string;
  /** The path of the certificate. */
  readonly certificate: string;
  /** The package's entry for package-lock.json. */
  readonly locked: { readonly version: string; readonly integrity: string };
  stop(): void;
}

export async function startRegistry(folder: string, name: string): Promise<Registry> {
  const version = '1.0.0';
  const read = (file: string): Buffer => readFileSync(join(folder, file));
  const run = execa({ cwd: folder });
  mkdirSync(join(folder, 'package'));
  writeFileSync(join(folder, 'package/package.json'), JSON.stringify({ name, version }));
  await run`tar -czf package.tgz package`;
  await run`openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out certificate.pem -days 1 -subj /CN=registry -addext subjectAltName=IP:127.0.0.1`;

  const tarball = read('package.tgz');
  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
  const server = createServer({ key: read('key.pem'), cert: read('certificate.pem') }, ({ url, headers }, response) => {
    const dist = { tarball: `https://${headers.host}/package.tgz`, integrity };
    response.end(
      url === '/package.tgz' ? tarball : JSON.stringify({ name, versions: { [version]: { name, version, dist } } }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    certificate: join(folder, 'certificate.pem'),
    locked: { version, integrity },
    stop: () => void server.close(),
  };
}
