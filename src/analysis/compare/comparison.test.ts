import { describe, expect, test } from 'vitest';
import { BIT } from '../../engine/morphology';
import type { Reading } from '../../engine/reading';
import { applyEdits } from '../../treebank/edits/edit';
import type { Sentence } from '../../treebank/sentence';
import { EXTRAPOSED, OBJECT_FIRST, sentence, SUBJECT_FIRST, treebank } from '../testing/sentences';
import { diagnose } from './causes';
import { Comparison } from './comparison';
import { ERROR_GROUPINGS, WORD_GROUPINGS } from './groupings';
import { LABELLED_MEASURES } from './labels';

const compare = (...sides: Sentence[][]) =>
  new Comparison(sides.map((sentences, side) => ({ name: `${side}`, sentences })));

const gold = treebank(OBJECT_FIRST, SUBJECT_FIRST, EXTRAPOSED);
const system = treebank(
  OBJECT_FIRST.replace('NN.asm/3/obj', 'NN.nsm/3/nsubj').replace('NN.nsf', 'NE.nsf'),
  SUBJECT_FIRST.replace('NN.dsm/3/obl', 'NN.apm/8/nmod'),
  EXTRAPOSED.replace('gefunden+/VVPP/0/root/finden', 'gefunden+/VVPP/0/root/gefunden'),
);

describe('figures and the places behind them', () => {
  const comparison = compare(gold, system);

  test('precision, recall and F1 per label', () => {
    const { labels } = comparison.labels(1, 'las');
    expect(labels.find(({ label }) => label === 'nsubj')).toMatchObject({
      gold: 4,
      system: 5,
      right: 4,
      precision: 80,
      recall: 100,
    });
    expect(labels.find(({ label }) => label === 'obj')).toMatchObject({ f1: 80 });
  });

  test('errors count for a feature only if it alone is wrong', () => {
    const groups = comparison.breakdown(1, 'fulltag', 'feature').map(({ group, errors }) => [group, errors]);
    expect(groups).toEqual([
      ['pos', 1],
      ['case', 1],
      ['several', 1],
    ]);
  });

  test('the fields of a UD treebank are derived', () => {
    expect(comparison.breakdown(1, 'las', 'field')[0]).toEqual({ group: 'VF', total: 5, errors: 1 });
  });

  test('every score, cell and bar opens as many places as it counts', () => {
    const recut = [
      ...treebank(OBJECT_FIRST.replace('Zaun/NN.asm/3/obj', 'Za+/NN/3/obj un/NN/3/obj')),
      ...system.slice(1),
    ];
    const both = compare(gold, system, recut);
    for (const side of [1, 2]) {
      const judged = { kind: 'judged', side, errorsOnly: true } as const;
      for (const { measure, scores } of both.summary().rows) {
        expect(both.findings({ ...judged, measure })).toHaveLength(scores[side - 1]!.errors);
      }
      for (const measure of LABELLED_MEASURES) {
        for (const cell of both.labels(side, measure).confusions) {
          const findings = both.findings({ ...judged, errorsOnly: false, measure, cell });
          expect(findings.map((finding) => both.line(finding))).toHaveLength(cell.count);
        }
      }
      for (const by of [...WORD_GROUPINGS, ...ERROR_GROUPINGS]) {
        for (const { group, errors } of both.breakdown(side, 'fulltag', by)) {
          expect(both.findings({ ...judged, measure: 'fulltag', group: { by, name: group } })).toHaveLength(
            errors,
          );
        }
      }
    }
  });

  test('each difference says what the sides have', () => {
    const lines = comparison
      .findings({ kind: 'differences' })
      .map((finding) => comparison.line(finding).opinions.join(' | '));
    expect(lines).toEqual([
      'NN asm | NN nsm',
      'obj ← streicht | nsubj ← streicht',
      'NN nsf NOUN | NE nsf PROPN',
      'NN dsm | NN apm',
      'obl ← jagt | nmod ← Maus',
      'finden | gefunden',
    ]);
  });
});

test('the cause of an error is the stage that lost the gold reading', () => {
  const noun = (morphology: number): Reading => ({ tag: 'NN', lemma: '', morphology, origin: 'lexicon' });
  const [nominative, accusative] = [noun(BIT.Nom), noun(BIT.Acc)];
  const rule = { name: 'only-subject', reason: '', file: '', line: 1 };
  const diagnoses = diagnose(sentence('Brot/NN.asn Salz/NN.asn Mehl/NN.asn'), {
    tokens: [],
    readings: [[nominative], [nominative, accusative], [nominative, accusative]],
    removals: [
      { token: 1, readings: [accusative], layer: '', rule },
      { token: 2, readings: [nominative], layer: '', rule },
    ],
    frame: [],
  });
  expect(diagnoses).toEqual([
    { cause: 'lexicon' },
    { cause: 'rule', rule: 'only-subject' },
    { cause: 'statistics' },
  ]);
});

describe('agreement', () => {
  const annotator = (tags: string) =>
    treebank([...tags].map((tag, at) => `w${at}/${tag === 'n' ? 'NN' : 'NE'}`).join(' '));
  const tagAgreement = (...annotators: string[]) =>
    compare(...annotators.map(annotator))
      .agreement([...annotators.keys()])
      .find(({ layer }) => layer === 'stts')!;

  test("Cohen's kappa uses each annotator's own distribution", () => {
    // Observed 0.7; by chance 0.5 × 0.6 + 0.5 × 0.4.
    const { observed, kappa, disputed } = tagAgreement('nnnnneeeee', 'nnnnenneee');
    expect([observed, disputed]).toEqual([70, 3]);
    expect(kappa).toBeCloseTo(0.4);
  });

  test("Fleiss' kappa uses that of all together", () => {
    // Observed (1 + 1/3 + 1/3 + 1) / 4; by chance (7/12)² + (5/12)².
    expect(tagAgreement('nnne', 'nnne', 'neee').kappa).toBeCloseTo((2 / 3 - 74 / 144) / (1 - 74 / 144));
  });

  test('attachment agreement has no kappa', () => {
    const [uas, las] = compare(gold, system).agreement([0, 1]).slice(-2);
    expect(uas).toMatchObject({ layer: 'uas', items: 24, disputed: 1, kappa: undefined });
    expect(las).toMatchObject({ layer: 'las', disputed: 2 });
  });
});

describe('adjudication', () => {
  test('the merged treebank holds what all agree on, and taking one side throughout gives that side', () => {
    const merged = compare(gold, system).agreedTreebank();
    expect(merged[0]!.words[1]).toMatchObject({ tag: 'NN', features: null, head: 3, relation: null });
    const findings = compare(merged, gold, system).findings({ kind: 'differences' });
    expect(findings).toHaveLength(6);
    for (const finding of findings) {
      const before = compare(merged, gold, system);
      const decision = before.take(finding, 2, 0);
      expect(before.isDecided(finding, 0)).toBe(false);
      if (decision?.kind === 'edit')
        merged[decision.sentence] = applyEdits(merged[decision.sentence]!, decision.edits);
      expect(compare([...merged], gold, system).isDecided(finding, 0)).toBe(true);
    }
    expect(compare(merged, system).findings({ kind: 'differences' })).toEqual([]);
  });

  test('an arc is renumbered for the sentence that takes it, and boundaries are taken as a whole', () => {
    const apart = treebank('Es/PPER/2/expl taut/VVFIN/0/root', 'Wir/PPER/0/root gehen/VVFIN/0/root');
    const together = treebank('Es/PPER/2/expl taut/VVFIN/0/root Wir/PPER/4/nsubj gehen/VVFIN/2/conj');
    const comparison = compare(apart, together);
    const arcAt = (start: number) => ({ sentence: 1, start, end: start + 1, aspect: 'arc' }) as const;
    expect(comparison.take(arcAt(0), 1, 0)).toMatchObject({
      sentence: 1,
      edits: [{ index: 0, values: { head: 2, relation: 'nsubj' } }],
    });
    expect(comparison.take(arcAt(1), 1, 0)).toBeUndefined();
    expect(comparison.take(arcAt(1), 0, 1)).toMatchObject({
      sentence: 0,
      edits: [{ index: 3, values: { head: 0 } }],
    });
    expect(comparison.take({ ...arcAt(0), aspect: 'words' }, 1, 0)).toEqual({
      kind: 'exchange',
      sentences: { start: 0, end: 2 },
      replacement: together,
    });
  });
});
