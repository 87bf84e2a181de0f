import { conllFormat } from './conll/conll';
import type { FormatName, FormatReader, FormatWriter, WritableFormat } from './format';
import { verticalReader } from './text/vertical';
import { bracketsFormat } from './trees/brackets';
import { exportFormat } from './trees/negra';
import { exportXmlReader } from './xml/export-xml';
import { tigerReader } from './xml/tiger-reader';
import { tigerWriter } from './xml/tiger-writer';

export const WRITERS: Readonly<Record<WritableFormat, FormatReader & FormatWriter>> = {
  conllu: conllFormat('conllu'),
  conllup: conllFormat('conllup'),
  conllx: conllFormat('conllx'),
  conll09: conllFormat('conll09'),
  export: exportFormat(4),
  export3: exportFormat(3),
  tiger: { ...tigerReader, ...tigerWriter },
  brackets: bracketsFormat,
};

export const READERS: Readonly<Record<FormatName, FormatReader>> = {
  ...WRITERS,
  exportxml: exportXmlReader,
  vertical: verticalReader,
};

export function isWritable(format: string): format is WritableFormat {
  return Object.hasOwn(WRITERS, format);
}
