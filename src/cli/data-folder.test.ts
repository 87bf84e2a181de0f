import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { textLines, trainingCorpora } from './data-folder';
import { file, folder } from './testing/commands';

test('what cannot be read in a data folder is named', () => {
  file('train', '');
  expect(() => trainingCorpora(folder)).toThrow('train: expected CoNLL-U files here');
  mkdirSync(file('text'));
  file('text/a.txt.gz', 'Das ist nicht gepackt.');
  expect(() => [...textLines(folder)]).toThrow('a.txt.gz: this file cannot be read');
});
