import { corpusOf, proposalFor, sentencesOf, stepsOf, textsOf } from './testing/projects';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeConllu } from '../formats/conllu';
import { applyEdit } from '../treebank/edits/edit';
import { AWKWARD, GARDEN } from '../treebank/edits/testing/sentences';
import { commentValue } from '../treebank/sentence';
import { exportCorpus, findLosses } from './export';
import { defaultExportOptions, readOrigin } from './origin';

const PLAIN = writeConllu([GARDEN, AWKWARD]);
const last = async (files, options) => (await stepsOf(files, options)).at(-1);

async function exported(corpus, options = {}) {
  const own = defaultExportOptions(await readOrigin(corpus.journal));
  return Buffer.from(await (await exportCorpus(corpus, { ...own, ...options })).arrayBuffer());
}

async function proposeAll(corpus) {
  for await (const batch of corpus.batches()) {
    for (const { id, sentence } of batch) corpus.takeProposal(id, sentence, proposalFor(sentence));
  }
}

async function edit(corpus, id, change) {
  corpus.replace(id, applyEdit((await corpus.load([id]))[0], change));
}

describe('import', () => {
  test('a long file gives its first page before it is read to the end', async () => {
    const steps = await stepsOf({ 'long.conllu': PLAIN.repeat(400) });
    expect(steps[0]).toMatchObject({ isLast: false, pages: [{ number: 0 }] });
    expect(steps[0].share).toBeLessThan(0.7);
    expect(steps.at(-1)).toMatchObject({ isLast: true, origin: { sentences: 800 } });
  });

  test('texts and treebanks come in order, and texts are numbered on', async () => {
    const zip = zipSync({
      'b.txt': Buffer.from('Es regnet. Wir bleiben.'),
      'c.pdf': Buffer.from('%PDF-1.4'),
    });
    const corpus = await corpusOf({ 'a.conllu': PLAIN, 'more.zip': zip });
    const ids = (await sentencesOf(corpus)).map((sentence) => commentValue(sentence, 'sent_id'));
    expect(ids).toEqual(['garden', 'awkward', '3', '4']);
    expect((await readOrigin(corpus.journal)).problems).toMatchObject([
      { severity: 'skipped', file: 'more.zip/c.pdf' },
    ]);
  });

  test.each([
    ['empty.txt', ' \n', /no sentence/],
    ['paper.pdf', '%PDF-1.7 …', /PDF/],
  ])('%s is refused with the cause', async (file, content, cause) => {
    expect(await stepsOf({ [file]: content })).toMatchObject([
      { kind: 'refusal', problem: { file, en: expect.stringMatching(cause) } },
    ]);
  });

  test('each problem is listed once, with its line and sentence', async () => {
    const flawed = PLAIN.replace('\t3\tnsubj', '\t1\tnsubj').replace('\tnmod\t', '\tnmdo\t');
    const { origin } = await last({ 'flawed.conllu': `${flawed}1\tkaputt\t_\t_\t_\t_\t_\t_\t_\t_\t_\n` });
    expect(origin.problems).toMatchObject([
      { severity: 'mistake', line: 4, sentence: 0, en: expect.stringContaining('cycle') },
      { severity: 'unreadable', line: 28, sentence: 2 },
      { severity: 'mistake', sentence: 1, en: expect.stringContaining('nmdo') },
    ]);
  });

  test('a file brings its scheme, or a label set of its own', async () => {
    const file = (subject, root) => ({
      x: `1\tEr\t_\t_\tPPER\t_\t2\t${subject}\t_\t_\n2\tgeht\t_\t_\tVVFIN\t_\t0\t${root}\t_\t_\n\n`,
    });
    expect((await last(file('SUBJ', 'ROOT'))).settings.scheme).toBe('grip');
    expect((await last(file('nsubj', 'root'), { scheme: 'grip' })).settings.scheme).toBe('ud');
    const foreign = await last(file('SB', '--'));
    expect([foreign.settings.labels.relations.slice(-2), foreign.origin.problems]).toEqual([
      ['--', 'SB'],
      [],
    ]);
  });
});

describe('export', () => {
  const untagged = PLAIN.replaceAll(/\t(NN|NE)\t/g, '\t_\t');
  const withStates = writeConllu([applyEdit(GARDEN, { kind: 'reopen' })], { states: true });

  test.each([
    ['plain', Buffer.from(untagged)],
    ['CRLF with a byte-order mark', Buffer.from(`\uFEFF${untagged.replaceAll('\n', '\r\n')}`)],
    ['Latin-1 without a last line end', Buffer.from(untagged.trimEnd(), 'latin1')],
    ['UTF-16', Buffer.from(`\uFEFF${untagged}`, 'utf16le')],
    ['with proposals of its own', Buffer.from(withStates)],
  ])('an untouched file comes back byte for byte after the engine has been at it: %s', async (_, bytes) => {
    const corpus = await corpusOf({ 'file.conllu': bytes });
    await proposeAll(corpus);
    expect((await exported(corpus)).equals(bytes)).toBe(true);
  });

  test('an edit changes only its own line', async () => {
    const corpus = await corpusOf({ 'file.conllu': untagged.repeat(150) });
    await proposeAll(corpus);
    await edit(corpus, 298, { kind: 'set', index: 1, values: { lemma: 'Köter' } });
    const before = untagged.repeat(150).split('\n');
    const changed = (await exported(corpus))
      .toString()
      .split('\n')
      .filter((line, at) => line !== before[at]);
    expect(changed).toEqual([expect.stringMatching(/^2\tHund\tKöter\t/)]);
  });

  test('states survive export and import', async () => {
    const corpus = await corpusOf({ 'text.txt': 'Es regnet im Mai.' });
    await proposeAll(corpus);
    await edit(corpus, 0, { kind: 'set', index: 0, values: { tag: 'PPER', head: 0 } });
    const [again] = await sentencesOf(
      await corpusOf({ 'out.conllu': await exported(corpus, { states: true }) }),
    );
    expect(again.words[0].states).toMatchObject({ tag: 'corrected', head: 'accepted', lemma: 'proposed' });
    expect(again.treeState).toBe('proposed');
  });

  test('a character that the old encoding lacks is announced, and makes the file UTF-8', async () => {
    const corpus = await corpusOf({ 'old.conllu': Buffer.from(PLAIN, 'latin1') });
    await edit(corpus, 0, { kind: 'setForm', index: 1, form: 'Łoś' });
    const options = { format: 'conllu', proposals: false, states: false };
    expect(await findLosses(corpus, options)).toMatchObject([{ kind: 'encoding', count: 1 }]);
    expect((await textsOf(await corpusOf({ 'new.conllu': await exported(corpus) })))[0]).toBe(
      'Der Łoś schläft im Garten.',
    );
  });
});
