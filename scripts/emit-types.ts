import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'dist/types';

rmSync(FOLDER, { recursive: true, force: true });
execSync('tsc -p tsconfig.types.json', { stdio: 'inherit' });
// The sources leave out extensions, which a user who compiles for Node's module resolution needs.
for (const name of readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.d.ts')) continue;
  const file = join(FOLDER, name);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(/((?:from |import\()['"]\.[^'"]*)(['"])/g, '$1.js$2'),
  );
}
