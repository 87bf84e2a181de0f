import { describe, expect, test } from 'vitest';
import { blankWord } from '../treebank/sentence';
import { parseConllu, readConllu, writeConllu } from './conllu';
import { lossesOf } from './losses';
import { exported, fixture, newLines, open, treeText, withWord } from './testing/files';
import { readBrackets } from './trees/bracket-notation';

const ferry = fixture('ferry.conllu');
const gulls = fixture('gulls.conllup');

function edit(text, change, options = {}) {
  const { sentences, layout } = readConllu(text);
  return writeConllu(sentences.with(0, change(sentences[0])), { layout, ...options });
}

describe('CoNLL-U', () => {
  test('reads words, ranges, empty nodes and further arcs, and keeps no source for a clean file', () => {
    const [first, second] = readConllu(ferry).sentences;
    expect(first.words[6]).toMatchObject({ form: 'ab', head: 3, misc: ['SpaceAfter=No', 'Gloss=off'] });
    expect(first.multiwordTokens).toEqual([{ first: 4, last: 5, form: 'im', misc: [] }]);
    expect(second.emptyNodes).toMatchObject([{ after: 7, word: { form: 'ruft' } }]);
    expect(second.words[6].furtherArcs).toEqual([{ head: '7.1', relation: 'nsubj' }]);
    expect([first.source, second.source]).toEqual([undefined, undefined]);
  });

  test('takes missing features for "none" only where the sentence has morphology', () => {
    const [first, second] = parseConllu(ferry);
    expect(first.words[3].states.features).toBe('imported');
    expect(second.words[0].states.features).toBeUndefined();
    expect(second.words[0].states.tag).toBe('imported');
  });

  test('opens a sentence with mistakes, and lists them by line', () => {
    const { sentences, problems } = readConllu(
      ferry.replace('\t3\tnsubj', '\t1\tnsubj').replace('\t6\tcase', '\t60\tcase'),
    );
    expect(sentences[0].words.map(({ head }) => head).slice(0, 4)).toEqual([2, 1, 9, null]);
    expect(problems).toMatchObject([
      { severity: 'mistake', line: 8, en: expect.stringContaining('HEAD "60"') },
      { severity: 'mistake', line: 4, en: expect.stringContaining('cycle') },
    ]);
  });

  test.each([
    ['\tNOUN\tNN', '\tNOUN', 5, '9 columns instead of 10'],
    ['4-5\tim', '04. Mai\tim', 7, 'spreadsheet'],
    ['6\tNebel', '7\tNebel', 10, 'where 6 should follow'],
  ])('keeps an unreadable sentence as raw text: %j as %j', (from, to, line, reason) => {
    const text = ferry.replace(from, to);
    const { sentences, problems } = readConllu(text);
    expect(sentences.map(({ words }) => words.length)).toEqual([0, 9]);
    expect(problems).toMatchObject([{ severity: 'unreadable', line, en: expect.stringContaining(reason) }]);
    expect(writeConllu(sentences)).toBe(text);
    expect(() => parseConllu(text, 'a.conllu')).toThrow(`a.conllu, line ${line}: `);
  });

  test('adds and removes lines without touching the odd ones around them', () => {
    const odd = ferry.replace('1\tDie\t', '\n1  Die\t').replaceAll('\n', '\r\n');
    const written = edit(odd, (sentence) => ({
      ...sentence,
      comments: [...sentence.comments, '# flag = prüfen'],
      multiwordTokens: [],
      words: [...sentence.words, blankWord('!')],
    }));
    expect(written).toBe(
      odd
        .replace('es.\r\n', 'es.\r\n# flag = prüfen\r\n')
        .replace(/4-5.*\r\n/, '')
        .replace('\r\n\r\n# sent_id', `\r\n12\t!${'\t_'.repeat(8)}\r\n\r\n# sent_id`),
    );
  });

  test('parts a last sentence without its blank line from one that is added', () => {
    const { sentences, layout } = readConllu(ferry.trimEnd());
    expect(writeConllu([...sentences, ...sentences], { layout })).toBe(ferry + ferry.trimEnd());
  });

  test('writes proposals and states only when asked', () => {
    const propose = (sentence) => ({
      ...withWord(sentence, 0, {
        lemma: 'die',
        states: { lemma: 'proposed', tag: 'corrected', head: 'accepted' },
      }),
      tree: { label: 'VROOT', children: sentence.words.map((_, index) => ({ index })) },
      treeState: 'proposed',
    });
    expect(newLines(ferry, edit(ferry, propose, { proposals: false }))).toEqual([
      expect.stringMatching(/^1\tDie\t_\tDET.*\t_$/),
    ]);
    expect(edit(ferry, propose)).not.toMatch(/Proposed|_state/);
    const noted = edit(ferry, propose, { states: true });
    expect(noted).toContain('\tProposed=lemma|Accepted=head|Corrected=tag\n');
    expect(parseConllu(noted)[0]).toMatchObject({
      treeState: 'proposed',
      words: { 0: { misc: [], states: { lemma: 'proposed', upos: 'imported' } } },
    });
    expect(edit(noted, (sentence) => sentence)).not.toMatch(/Proposed|_state/);
  });

  test('keeps reading the comments of the first release', () => {
    const comments = [
      '# constituency = (VROOT (S (NN:OA Netze) (VAFIN:HD hat) (NE:SB Jörg) (VP:OC (VVPP:HD geflickt))))',
      '# constituency_crossing = [[2,5]]',
      '# constituency_secondary = [[4,"SB",5]]',
      '# constituency_notes = [[4,"R=anaphoric.6:500"]]',
      '# constituency_state = corrected',
    ];
    const rows = ['Netze', 'hat', 'Jörg', 'geflickt'].map(
      (form, at) => `${at + 1}\t${form}${'\t_'.repeat(8)}`,
    );
    const [sentence] = parseConllu([...comments, ...rows].join('\n'));
    expect(sentence).toMatchObject({ comments: [], treeState: 'corrected' });
    expect(sentence.tree.children[0].children).toMatchObject([
      { label: 'VP', id: 5, children: [{ index: 0, edge: 'OA' }, { index: 3 }] },
      { index: 1 },
      { index: 2, secondaryEdges: [{ edge: 'SB', parent: 5 }], note: 'R=anaphoric.6:500' },
    ]);
  });

  test('leaves a tree that does not fit the words as a comment', () => {
    const text = ferry.replace('1\tDie', '# constituency = (VROOT (NN Fähre))\n1\tDie');
    const { sentences, problems } = readConllu(text);
    expect(sentences[0].tree).toBeNull();
    expect(problems).toMatchObject([{ line: 4, en: expect.stringContaining('1 leaves for 11 words') }]);
    expect(writeConllu(sentences)).toBe(text);
  });
});

describe('CoNLL-U Plus', () => {
  test('builds the tree from TOPF and CHUNK, and brings features to UD spelling', () => {
    const [sentence] = parseConllu(gulls);
    expect(treeText(sentence)).toBe(
      '(VROOT (SIMPX (VF (NCX (NN Möwen))) (LK (VVFIN wissen)) ($, ,) (NF (SIMPX (C (KOUS dass)) ' +
        '(MF (NCX (PPER wir)) (PX (APPR auf) (NCX (NN Brot)))) (VC (VVFIN sitzen))))) ($. .))',
    );
    expect(sentence.words[0]).toMatchObject({ features: 'Case=Nom|Number=Plur', columns: { NOTE: 'bird' } });
    expect(sentence.words[7].features).toBe('Mood=Sub|Number=Plur|Person=1|Tense=Pres');
  });

  test('changes only the edited cell, even where the tag bears on the tree', () => {
    expect(edit(gulls, (sentence) => withWord(sentence, 1, { tag: 'NN' }))).toBe(
      gulls.replace('VVFIN', 'NN'),
    );
  });

  test('follows an edited tree in the columns, with a comment only for what they cannot say', () => {
    const retree = (from, to) => (sentence) => ({
      ...sentence,
      tree: readBrackets(treeText(sentence).replace(from, to), 1).tree,
    });
    expect(edit(gulls, retree('(VF', '(LV'))).toBe(gulls.replace('B-VF', 'B-LV'));
    const labelled = edit(gulls, retree('(NCX', '(NCX:ON'));
    expect(newLines(gulls, labelled)).toEqual([expect.stringContaining('(NCX:ON (NN Möwen))')]);
    expect(treeText(parseConllu(labelled)[0])).toContain('NCX:ON');
  });

  test('gains the column that a new value needs', async () => {
    const { sentences, layout } = readConllu(gulls);
    const edited = sentences.with(0, withWord(sentences[0], 0, { upos: 'NOUN' }));
    const options = { format: 'conllup', layout };
    expect((await open(await exported(edited, options))).sentences[0].words[0]).toMatchObject({
      upos: 'NOUN',
      columns: { NOTE: 'bird' },
    });
    expect(await lossesOf(() => [edited], options)).toEqual([]);
  });
});
