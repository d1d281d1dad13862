import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { Scratch } from 'mullion/testing';
import { mullion } from './command';
import { expect, PROJECT } from './test';

export const EXECUTABLE = 'flashcards-under-test';

const CHANGELOG = `# Changelog

## 2.0.0

### Added

- Decks can be **shuffled**.
- A card may hold <b>any</b> text.

## 1.0.0

The first release.
`;

/** Serves a folder as any static server does, unless `spoil` takes a request for an installer. */
export class UpdateServer {
  requests = [];
  spoil;
  private readonly server = http.createServer((request, response) => {
    this.requests.push(request.url);
    const file = path.join(this.folder, decodeURIComponent(request.url));
    if (!fs.existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, { 'Content-Length': fs.statSync(file).size });
    if (this.spoil && !file.endsWith('.json')) this.spoil(file, response);
    else fs.createReadStream(file).pipe(response);
  });

  constructor(public folder) {}

  async listen() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${this.server.address().port}`;
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }
}

/** Packages the versions 1.0.0 and 2.0.0 of the sample product, and serves the second. */
export async function packageReleases() {
  const work = new Scratch(fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-releases-')));
  const server = new UpdateServer(work.path('2.0.0/release'));
  const url = await server.listen();
  const key = work.path('update.key');
  const { last: publicKey } = await mullion(['--new-update-key', key]);
  const sample = JSON.parse(fs.readFileSync(`${PROJECT}/samples/flashcards/product.json`, 'utf8'));
  const packageOf = async (version) => {
    fs.cpSync(`${PROJECT}/samples/flashcards`, work.path(version), { recursive: true });
    const folder = work.folder(version, {
      'CHANGELOG.md': CHANGELOG,
      'product.json': {
        ...sample,
        ...{ version, executable: EXECUTABLE, urlScheme: EXECUTABLE, updates: { url, publicKey } },
        bundled: [...sample.bundled, 'mullion.text'],
        preferences: { 'keys.mullion.newFile': '' },
      },
    });
    const made = await mullion(['--package-product', folder, '--update-key', key]);
    expect(made.code, made.said).toBe(0);
  };
  await Promise.all(['1.0.0', '2.0.0'].map(packageOf));
  return {
    server,
    fileOf(version, ending) {
      const folder = work.path(version, 'release');
      return path.join(
        folder,
        fs.readdirSync(folder).find((name) => name.endsWith(ending)),
      );
    },
    dispose() {
      server.close();
      fs.rmSync(work.root, { recursive: true, force: true });
    },
  };
}

/** The ids of a process's descendants. */
export function descendantsOf(id) {
  try {
    const children = fs
      .readdirSync(`/proc/${id}/task`)
      .flatMap((task) => fs.readFileSync(`/proc/${id}/task/${task}/children`, 'utf8').split(' '))
      .filter(Boolean)
      .map(Number);
    return children.flatMap((child) => [child, ...descendantsOf(child)]);
  } catch {
    return [];
  }
}
