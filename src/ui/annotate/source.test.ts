import { expect, test } from 'vitest';
import { parseConllu, readConllu, writeConllu } from '../../formats/conllu';
import { applyEdit } from '../../treebank/edits/edit';
import { sentenceFromSource, sourceOf } from './source';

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
