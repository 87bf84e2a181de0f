import type { AssetReader } from './engine';
import { decodeModel, encodeModel } from './model-file';

const FORMAT = { kind: 'adapted', version: 1 };

/**
 * Bundles model files by their asset paths. A bundle holds the base models too, so that it keeps
 * working when a later release ships others.
 */
export function encodeAdapted(models: Readonly<Record<string, Uint8Array>>): Uint8Array {
  return encodeModel(FORMAT, { header: null, arrays: models });
}

/** Reads the bundle's models in place of the shipped ones. Throws an InputError for a file that is no such bundle. */
export function withAdapted(readAsset: AssetReader, adapted: Uint8Array | undefined): AssetReader {
  if (!adapted) return readAsset;
  const { arrays } = decodeModel(FORMAT, adapted);
  return async (path) => (arrays[path] as Uint8Array | undefined) ?? readAsset(path);
}
