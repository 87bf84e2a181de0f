import { InvalidArgumentError, type Command } from 'commander';
import { sentenceName } from '../../analysis/compare/comparison';
import { percent, sum } from '../../analysis/compare/scores';
import { columnsOf, concordanceCells } from '../../analysis/compare/tables';
import { TERMS } from '../../analysis/compare/terms';
import { concordanceLine } from '../../analysis/concordance';
import type { Table } from '../../analysis/export/table';
import { ErrorFinder, type Suspect } from '../../analysis/suspects/finder';
import { PLANTED_KINDS, plantErrors, recovered, type PlantedError } from '../../analysis/suspects/planting';
import { loadAnalyser } from '../../engine/analyse/analyser';
import { InputError } from '../../treebank/input-error';
import { hasTagsOrHeads, type Sentence } from '../../treebank/sentence';
import { addEngineOptions, assetsFor, engineFor, type EngineFlags } from '../engine-options';
import { addInputOptions, readSentences, writeOutput, type InputOptions } from '../files';
import { wholeNumber } from '../options';
import { progressReport } from '../progress';
import { addTableOptions, contextFor, spellTable, type TableOptions } from '../tables';

interface Options extends EngineFlags, Omit<InputOptions, 'scheme'>, TableOptions {
  readonly top: number;
  readonly plant?: number;
  readonly seed: number;
}

function percentage(text: string): number {
  const value = Number(text.replace(/%$/, ''));
  if (!(value > 0 && value <= 100))
    throw new InvalidArgumentError('A percentage is above 0 and at most 100.');
  return value;
}

function suspectTable(sentences: readonly Sentence[], suspects: readonly Suspect[], context: number): Table {
  return {
    columns: [
      { key: 'score', heading: 'Score', decimals: 3 },
      ...columnsOf(TERMS.en, 'sentence'),
      { key: 'word', heading: 'Word', decimals: 0 },
      ...columnsOf(TERMS.en, 'before', 'match', 'after'),
      { key: 'reasons', heading: 'Reasons' },
    ],
    rows: suspects.map(({ id, word, score, reasons }) => [
      score,
      sentenceName(sentences[id]!, id),
      word + 1,
      ...concordanceCells(concordanceLine(sentences[id]!.words, [{ start: word, end: word + 1 }]), context),
      reasons.map(({ en }) => en).join(' '),
    ]),
  };
}

function recoveryTable(planted: readonly PlantedError[], suspects: readonly Suspect[]): Table {
  const groups = [
    ...PLANTED_KINDS.map((kind) => [kind, planted.filter((error) => error.kind === kind)] as const),
    ['all', planted] as const,
  ];
  return {
    columns: [
      { key: 'kind', heading: 'Error' },
      { key: 'planted', heading: 'Planted', decimals: 0 },
      { key: 'found', heading: `In the top ${suspects.length}`, decimals: 0 },
      { key: 'share', heading: 'Share', decimals: 1 },
    ],
    rows: groups.map(([kind, errors]) => {
      const found = recovered(errors, suspects).length;
      return [kind, errors.length, found, percent(found, errors.length)];
    }),
  };
}

async function run(file: string, options: Options): Promise<Table> {
  const { plant, seed, top, scheme, tagger } = options;
  const given = await readSentences(file, { ...options, sources: false });
  if (!given.some(hasTagsOrHeads)) {
    throw new InputError('it has neither tags nor heads to examine', { file });
  }

  const planting =
    plant === undefined
      ? undefined
      : plantErrors(given, await loadAnalyser(await assetsFor(options)), { share: plant / 100, seed });
  const sentences = planting?.sentences ?? given;

  const finder = new ErrorFinder(await engineFor(options), { scheme, tagger });
  const report = progressReport();
  for (const [id, sentence] of sentences.entries()) {
    report(id / sentences.length, 'of the sentences examined');
    finder.add(id, sentence);
  }
  const suspects = finder.suspects(Math.ceil((top / 100) * sum(sentences.map(({ words }) => words.length))));
  return planting
    ? recoveryTable(planting.planted, suspects)
    : suspectTable(sentences, suspects, contextFor(options));
}

export function register(program: Command): void {
  const command = program
    .command('suspects')
    .summary('list the words of a treebank that are probably annotated wrongly')
    .description(
      'Ranks the words at which the engine, concord, the field scheme or the rest of the treebank contradict the annotation.',
    )
    .argument('<file>', 'a treebank in any format; - is standard input')
    .option('--top <percent>', 'how many of the words to list', percentage, 5)
    .option(
      '--plant <percent>',
      'first make so many of the tags and arcs wrong, and report how many of those are listed',
      percentage,
    )
    .option('--seed <number>', 'chooses the errors to plant', wholeNumber(), 1);
  addEngineOptions(addInputOptions(addTableOptions(command))).action(async (file: string, options: Options) =>
    writeOutput(options.output, spellTable(await run(file, options), options)),
  );
}
