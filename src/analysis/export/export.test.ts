import { expect, test } from 'vitest';
import { Comparison } from '../compare/comparison';
import { OBJECT_FIRST, sentence } from '../testing/sentences';
import { toCsv } from './csv';
import { arcsAsLatex, escapeLatex, treeAsLatex } from './latex';
import { htmlReport } from './report';
import { tableAsText } from './table';

test('CSV quotes what needs it, and starts no formula', () => {
  expect(toCsv([['=1+1', '-x', ' @a', 'a,b', 'sag "ja"', 'x\ny', -1.5, null]])).toBe(
    `\uFEFF'=1+1,'-x,' @a,"a,b","sag ""ja""","x\ny",-1.5,\r\n`,
  );
  expect(toCsv([['a;b', 0.25]], { separator: ';' })).toBe('\uFEFF"a;b";0,25\r\n');
});

test('a table for the terminal lines up, and passes on no control character', () => {
  const columns = [
    { key: 'a', heading: 'Word' },
    { key: 'b', heading: 'F1', decimals: 1 },
  ];
  expect(
    tableAsText({
      columns,
      rows: [
        ['\u001b[2J', 100],
        ['ab', 5],
      ],
    }),
  ).toBe('Word     F1\n\uFFFD[2J  100.0\nab      5.0\n');
});

test('LaTeX gets no command from the text', () => {
  expect(escapeLatex('\\input{x} 5% & $ä 東')).toBe(
    String.raw`\textbackslash{}input\textbraceleft{}x\textbraceright{} 5\% \symbol{38} \$ä \unichar{6771}`,
  );
});

test('LaTeX has each arc, and below the words those in which the rival differs', () => {
  const latex = arcsAsLatex(sentence(OBJECT_FIRST), sentence(OBJECT_FIRST.replace('/3/obj', '/5/nmod')));
  expect(latex.match(/\\dep(edge|root)/g)).toHaveLength(7);
  expect(latex.split('\n').filter((line) => line.includes('edge below'))).toEqual([
    expect.stringContaining('{5}{2}{nmod}'),
  ]);
});

test('LaTeX has the tree with its edge labels', () => {
  const tree = sentence('Es/PPER taut/VVFIN', 'constituency = (VROOT (NCX:ON (PPER Es)) (VVFIN taut))');
  expect(treeAsLatex(tree).replace(/\s+/g, ' ')).toContain(
    String.raw`[{VROOT} [{NCX\textsubscript{ON}} [{PPER}, tier=tag [{Es}, tier=word]]] [{VVFIN}, tier=tag [{taut}, tier=word]]]`,
  );
});

test('the report keeps names, words and labels as text, and refers to nothing outside', () => {
  const gold = sentence('<script>/NN/0/<i> &amp;/NN/1/dep', 'sent_id = "><img>');
  const system = sentence('<script>/NE/0/<b> &amp;/NN/1/dep');
  const comparison = new Comparison([
    { name: '</title><script>', sentences: [gold] },
    { name: '<iframe>', sentences: [system] },
  ]);
  const report = htmlReport(comparison, { language: 'de' });
  expect(report).not.toMatch(/<(script|img|iframe|i|b)>|src=|href="[^#]|url\(/);
  expect(report).toContain('<mark>&#60;script&#62;</mark> &#38;amp;');
  expect(report).toContain('>50,00<');
});
