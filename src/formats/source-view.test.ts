import { expect, test } from 'vitest';
import { applyEdit } from '../treebank/edits/edit';
import { parseConllu, readConllu, writeConllu } from './conllu';
import { sentenceFromSource, sourceOf } from './source-view';
import { exported, fixture, open } from './testing/files';

const TEXT = `# text = Katzen schlafen
1	Katzen	Katze	NOUN	NN	Case=Nom	2	nsubj	_	_
2	schlafen	schlafen	VERB	VVFIN	_	0	root	_	_

`;
const proposed = applyEdit(parseConllu(TEXT)[0], { kind: 'reopen' });
const edited = (from: string, to: string) =>
  sentenceFromSource(proposed, sourceOf(proposed).replace(from, to));

test('only what was typed becomes a correction', () => {
  const { words } = edited('\tNN\t', '\tNE\t');
  expect(words[0]).toMatchObject({ tag: 'NE', states: { ...proposed.words[0].states, tag: 'corrected' } });
  expect(words[1]).toEqual(proposed.words[1]);
});

test('a value that was rubbed out is open again', () => {
  expect(edited('\tKatze\t', '\t_\t').words[0].states.lemma).toBeUndefined();
});

test('words keep their states when another is inserted between them', () => {
  const { words } = edited('2\tschlafen', '2\tauch\t_\t_\tADV\t_\t_\t_\t_\t_\n3\tschlafen');
  expect(words.map(({ states }) => states.tag)).toEqual(['proposed', 'corrected', 'proposed']);
});

test('text that is not one sentence is refused, with the line where there is one', () => {
  expect(() => edited('2\tschlafen', 'x\tschlafen')).toThrow(/line 3/);
  expect(() => sentenceFromSource(proposed, TEXT + TEXT)).toThrow(/exactly one/);
  expect(() => sentenceFromSource(proposed, '')).toThrow(/exactly one/);
});

test('an unreadable sentence is mended in the line ends of its file', () => {
  const file = TEXT.replaceAll('\n', '\r\n');
  const {
    sentences: [broken],
    layout,
  } = readConllu(file.replace('2\tschlafen', 'x\tschlafen'));
  expect(() => sentenceFromSource(broken, sourceOf(broken))).toThrow(/line 3/);
  const mended = sentenceFromSource(broken, sourceOf(broken).replace('x\tschlafen', '2\tschlafen'));
  expect(writeConllu([mended], { layout })).toBe(file);
});

test('a head that is only renumbered stays a proposal', () => {
  const text = sourceOf(proposed)
    .replace('\t2\tnsubj', '\t3\tnsubj')
    .replace('2\tschlafen', '2\tauch\t_\t_\tADV\t_\t_\t_\t_\t_\n3\tschlafen');
  expect(sentenceFromSource(proposed, text).words[0].states).toEqual(proposed.words[0].states);
  expect(edited('\t2\tnsubj', '\t0\tnsubj').words[0].states.head).toBe('corrected');
});

test('extra columns, the tree and the spelling of the file stay', () => {
  const [sentence] = readConllu(fixture('gulls.conllup')).sentences;
  const after = sentenceFromSource(sentence, sourceOf(sentence).replace('\tVVFIN\t', '\tVVINF\t'));
  expect(after).toMatchObject({ tree: sentence.tree, treeState: 'imported', source: sentence.source });
  expect([after.words[0], after.words[1].tag]).toEqual([sentence.words[0], 'VVINF']);
});

test.each([
  ['gulls.conllup', '5\twir', '50\twir'],
  ['pilot.export', 'KON\t--', 'KON'],
  ['nets.xml', 'word="hat"', 'word=hat'],
  ['crane.ptb', 'Kräne)))', 'Kräne))'],
])('an unreadable sentence of %s is mended in its own format', async (name, from, to) => {
  const { sentences, layout } = await open(fixture(name).replace(from, to));
  const [broken, sound] = sentences;
  expect(() => sentenceFromSource(broken, sourceOf(broken))).toThrow(/^line \d/);
  const mended = sentenceFromSource(broken, sourceOf(broken).replace(to, from));
  expect(String(await exported([mended, sound], { format: layout.format, layout }))).toBe(fixture(name));
});
