import type { Command } from 'commander';
import { ablate } from '../../training/ablation';
import { corpusOf, hasDependencyTree } from '../../training/corpus';
import { InputError } from '../../treebank/input-error';
import { readAsset } from '../assets';
import { trainingCorpora } from '../data-folder';
import { readSentences } from '../files';
import { progressReport } from '../progress';

export function register(program: Command): void {
  program
    .command('ablate')
    .description('train small parsers, each without one of its inputs, and score them')
    .argument('<gold>', 'the UD treebank to score on')
    .requiredOption('--data <folder>', 'holds train/*.conllu')
    .action(async (file: string, { data }: { data: string }) => {
      const test = corpusOf(file, await readSentences(file));
      if (!test.sentences.some(hasDependencyTree))
        throw new InputError('there is no complete tree to score on', { file });
      const corpora = trainingCorpora(data);
      console.log('| parser | uas | las |\n|---|---|---|');
      for await (const { parser, uas, las } of ablate(readAsset, corpora, test, progressReport())) {
        console.log(`| ${parser} | ${uas.toFixed(1)} | ${las.toFixed(1)} |`);
      }
    });
}
