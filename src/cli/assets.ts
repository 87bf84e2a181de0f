import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AssetReader } from '../engine/engine';

/** public/ in a checkout, and the built app in an installed package. */
function findAssetFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return existsSync(join(folder, 'public')) ? join(folder, 'public') : join(folder, 'dist', 'app');
}

export const ASSET_FOLDER: string = findAssetFolder();

export const readAsset: AssetReader = (path) => readFile(join(ASSET_FOLDER, path));

/** Prefers the models in `folder`, such as the ones that `feldwerk train` wrote, to the shipped ones. */
export function assetsWithModels(folder: string | undefined): AssetReader {
  return (path) => {
    const own = folder === undefined ? undefined : join(folder, path.replace(/^models\//, ''));
    return own !== undefined && existsSync(own) ? readFile(own) : readAsset(path);
  };
}
