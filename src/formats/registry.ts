import { conllFormat } from './conll/conll';
import type { FormatName, FormatReader, FormatWriter, WritableFormat } from './format';

const conll = {
  conllu: conllFormat('conllu'),
  conllup: conllFormat('conllup'),
  conllx: conllFormat('conllx'),
  conll09: conllFormat('conll09'),
};
export const WRITERS = conll as Readonly<Record<WritableFormat, FormatReader & FormatWriter>>;
export const READERS = conll as unknown as Readonly<Record<FormatName, FormatReader>>;

export function isWritable(format: string): format is WritableFormat {
  return Object.hasOwn(WRITERS, format);
}
