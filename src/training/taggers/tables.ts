import type { Lattice } from '../../engine/reading';
import { parseTaggerName, TAGGER_NAMES, TRANSFORMATIONS } from '../../engine/tag/names';
import type { Outcome } from '../../engine/tag/pieces';
import { tagsetOf, type TaggerInput, type Taggers } from '../../engine/tag/taggers';
import {
  blame,
  measureAccuracy,
  measureAmbiguity,
  measureReduced,
  type Accuracy,
  type Gold,
} from './measures';

/** The test sentences, and all that is to be measured on them. */
export interface Experiment {
  readonly gold: Gold;
  readonly inputs: readonly TaggerInput[];
  /** What the part-of-speech rules alone leave of each sentence's lattice. */
  readonly afterPartOfSpeechRules: readonly Lattice[];
  readonly taggers: Taggers;
}

/** Our figure, then the published one in brackets. */
const beside = (ours: number, published?: number, digits: number = 2): string =>
  ours.toFixed(digits) + (published === undefined ? '' : ` (${published.toFixed(digits)})`);

/** Laid out as Prettier would, with figures flush right. */
function table(heading: string, textColumns: number, rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) => Math.max(3, ...rows.map((row) => row[column]!.length)));
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < textColumns ? '-' : ':'));
  const lines = [rows[0]!, rule, ...rows.slice(1)].map((row) => {
    const cells = row.map((cell, column) =>
      cell[column < textColumns ? 'padEnd' : 'padStart'](widths[column]!),
    );
    return `| ${cells.join(' | ')} |`;
  });
  return `### ${heading}\n\n${lines.join('\n')}\n`;
}

class Tables {
  private readonly outcomes: Map<string, Outcome[]> = new Map();
  private readonly analysed: readonly Lattice[];

  constructor(private readonly experiment: Experiment) {
    this.analysed = experiment.inputs.map(({ lattice }) => lattice);
  }

  overview(): string {
    const rows = TAGGER_NAMES.map((name) => {
      const { stts, fullTag, confidence } = this.accuracy(name);
      return [`\`${name}\``, beside(stts), beside(fullTag), beside(confidence)];
    });
    return table('All taggers', 1, [['tagger', 'STTS', 'full tag', 'confidence'], ...rows]);
  }

  rules(): string {
    const { gold, inputs, afterPartOfSpeechRules } = this.experiment;
    const modules: readonly [string, readonly Lattice[], readonly number[]][] = [
      ['analyser', this.analysed, [16.9, 98.06, 18.84, 100, 66.61, 8.21, 5.8]],
      ['part of speech', afterPartOfSpeechRules, [23.19, 97.56, 37.47, 78.42, 56.33, 6.69, 4.21]],
      ['safe rules', inputs.map((input) => input.disambiguate(false)), []],
      [
        'all rules',
        inputs.map((input) => input.disambiguate(true)),
        [50.54, 96.59, 66.36, 47.69, 29.06, 4.14, 1.91],
      ],
    ];
    const rows = modules.map(([name, kept, published]) => {
      const { precision, recall, fMeasure, lexicalErrors, ambiguousTokens, rateWhereAmbiguous, rate } =
        measureAmbiguity(gold, this.analysed, kept);
      const figures = [precision, recall, fMeasure, lexicalErrors, ambiguousTokens, rateWhereAmbiguous, rate];
      return [name, ...figures.map((figure, column) => beside(figure, published[column]))];
    });
    const header = ['module', 'precision', 'recall', 'F', 'LE', 'ambiguous', 'R1', 'R2'];
    return table('Table 6.2: the rules', 1, [header, ...rows]);
  }

  reducedTagsets(): string {
    const { gold, taggers } = this.experiment;
    const variants: readonly [string, string, readonly string[], number, number][] = [
      ['full tags', 'trigram', [], 74.97, 80.61],
      ['bottom-up', 'trigram-bottom-up', [], 72.15, 72.33],
      ['bottom-up, by word class', 'trigram-bottom-up', ['word-classes'], 75.43, 78.19],
      ['tiered, 10% loss', 'trigram-tiered', [], 81.84, 83.13],
      ['case, number, person only', 'trigram-tiered', ['core'], 83.26, 83.01],
      ['no case, number, person', 'trigram-tiered', ['no-core'], 84.03, 84.94],
    ];
    const rows = variants.map(([label, tagger, options, pure, backedUp]) => {
      const names = [`${tagger}:${options.join() || 'none'}`, `${tagger}:${['lexicon', ...options].join()}`];
      const [withoutLexicon, withLexicon] = names.map((name) =>
        tagger === 'trigram-tiered'
          ? measureReduced(gold, this.run(name), tagsetOf(taggers.model, parseTaggerName(name)))
          : this.accuracy(name).fullTag,
      );
      const restored = this.accuracy(names[1]!).fullTag;
      return [
        label,
        `\`${names[1]}\``,
        beside(withoutLexicon!, pure),
        beside(withLexicon!, backedUp),
        beside(restored),
      ];
    });
    const header = ['tag set', 'tagger', 'without `lexicon`', 'with `lexicon`', 'full tag'];
    return table('Table 6.8: reduced tag sets', 2, [header, ...rows]);
  }

  transformations(): string {
    const steps: readonly [string, number, number, number][] = [
      ['1. baseline', 0, 66.4, 5],
      ['2. + `lexicon`', 1, 77.65, 5],
      ['3. + `flat`', 2, 77.58, 5],
      ['4. + `case`', 3, 84.23, 6],
      ['5. + `functions`, `binary`', 5, 84.98, 5],
      ['6. + `morphology`', 6, 87.62, 7],
      ['7. + `finite`', 7, 88.21, 9],
    ];
    const rows = steps.map(([label, count, precision, unparsed]) => {
      const options = TRANSFORMATIONS.slice(0, count).join() || 'none';
      const { fullTag, unparsedSentences } = this.accuracy(`pcfg:${options}`);
      const viterbi = this.accuracy(`pcfg-viterbi:${options}`).fullTag;
      return [label, beside(fullTag, precision), beside(viterbi), beside(unparsedSentences, unparsed, 0)];
    });
    const header = ['step', 'tagging mode', 'Viterbi mode', 'unparsed sentences'];
    return table('Table 6.10: the PCFG and its transformations', 1, [header, ...rows]);
  }

  combined(): string {
    const models: readonly [string, readonly number[]][] = [
      ['combined-full', [90.05, 10.4, 0, 32.33, 67.67]],
      ['combined-partial', [89.49, 8.84, 6.88, 16.5, 76.62]],
      ['hybrid', []],
    ];
    const rows = models.map(([name, published]) => {
      const { fullTag, unparsedTokens } = this.accuracy(name);
      const figures = [
        fullTag,
        unparsedTokens,
        ...blame(this.experiment.gold, this.analysed, this.run(name)),
      ];
      return [`\`${name}\``, ...figures.map((figure, column) => beside(figure, published[column]))];
    });
    const header = ['tagger', 'full tag', 'unparsed tokens', 'LE', 'RBE', 'SE'];
    return table('Table 6.14: the combined model', 1, [header, ...rows]);
  }

  private run(name: string): Outcome[] {
    const { inputs, taggers } = this.experiment;
    if (!this.outcomes.has(name))
      this.outcomes.set(
        name,
        inputs.map((input) => taggers.run(name, input)),
      );
    return this.outcomes.get(name)!;
  }

  private accuracy(name: string): Accuracy {
    return measureAccuracy(this.experiment.gold, this.run(name));
  }
}

/** Our versions of tables 6.2, 6.8, 6.10 and 6.14 of Trushkina (2004), as the last section of docs/taggers.md. */
export function thesisTables(experiment: Experiment): string {
  const tables = new Tables(experiment);
  const { gold } = experiment;
  const size = `${gold.flat().length.toLocaleString('en')} tokens in ${gold.length.toLocaleString('en')} sentences`;
  return [
    '## Tables\n',
    `Measured on ${size}. The figures in brackets are the thesis's, which come from other data.\n`,
    tables.overview(),
    tables.rules(),
    tables.reducedTagsets(),
    tables.transformations(),
    tables.combined(),
  ].join('\n');
}
