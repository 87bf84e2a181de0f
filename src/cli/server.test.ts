import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveFolder } from './server';

const folder = mkdtempSync(join(tmpdir(), 'feldwerk-'));
let server;

beforeAll(async () => {
  mkdirSync(join(folder, 'app'));
  writeFileSync(join(folder, 'app', 'index.html'), 'workbench');
  writeFileSync(join(folder, 'app', 'kernel.wasm'), '');
  writeFileSync(join(folder, 'beside.txt'), 'private');
  server = await serveFolder(join(folder, 'app'), 0);
});
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is. */
async function ask(path, options = {}) {
  const { address: host, port } = server.address();
  const response = await new Promise((resolve, reject) =>
    request({ host, port, path, agent: false, ...options }, resolve)
      .on('error', reject)
      .end(),
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('serves the app on loopback, under a policy that allows its own files only', async () => {
  expect(server.address().address).toBe('127.0.0.1');
  const { body, headers } = await ask('/', { headers: { range: 'bytes=5-2' } });
  expect(body).toBe('workbench');
  expect(headers['content-security-policy']).toContain(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval';",
  );
  expect((await ask('/kernel.wasm')).headers['content-type']).toBe('application/wasm');
});

test.each(['/../beside.txt', '/%2e%2e/beside.txt', '/..%2fbeside.txt', '/%00', '/%', '/missing'])(
  'has nothing at %s',
  async (path) => {
    expect((await ask(path)).status).toBe(404);
  },
);

test('takes no uploads, and no port that is in use', async () => {
  expect((await ask('/', { method: 'POST' })).status).toBe(405);
  await expect(serveFolder(folder, server.address().port)).rejects.toMatchObject({ code: 'EADDRINUSE' });
});
