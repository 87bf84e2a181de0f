import type { Command } from 'commander';
import { loadEngine } from '../../engine/pipeline';
import { applyProposal, type Proposal, withoutValues } from '../../engine/proposal';
import { TreebankWriter } from '../../formats/writer';
import type { Sentence } from '../../treebank/sentence';
import { addEngineOptions, assetsFor, type EngineFlags } from '../engine-options';
import { addInputOptions, type InputOptions, readBatches, writeOutput } from '../files';

interface AnnotateOptions extends EngineFlags, Omit<InputOptions, 'scheme'> {
  readonly overwrite?: boolean;
  readonly confidence?: boolean;
  readonly output?: string;
}

function withConfidence(sentence: Sentence, proposal: Proposal): Sentence {
  const words = sentence.words.map((word, index) => {
    const {
      tags: [tag],
      arcs: [arc],
    } = proposal.words[index]!;
    const misc = word.misc.filter((item) => !/^(Tag|Arc)Conf=/.test(item));
    misc.push(`TagConf=${tag!.probability.toFixed(3)}`);
    if (arc) misc.push(`ArcConf=${arc.probability.toFixed(3)}`);
    return { ...word, misc };
  });
  return { ...sentence, words };
}

async function* annotated(files: readonly string[], options: AnnotateOptions): AsyncGenerator<string> {
  const engine = await loadEngine(await assetsFor(options));
  const writer = new TreebankWriter({ format: 'conllu' });
  yield writer.begin();
  for await (const { sentences } of readBatches(files, options)) {
    for (const read of sentences) {
      const sentence = options.overwrite ? withoutValues(read) : read;
      const proposal = engine.propose(sentence, { scheme: options.scheme, tagger: options.tagger });
      const filled = applyProposal(sentence, proposal);
      yield writer.write(options.confidence ? withConfidence(filled, proposal) : filled);
    }
  }
  yield writer.end();
}

export function register(program: Command): void {
  addEngineOptions(addInputOptions(program.command('annotate')))
    .description('tag and parse text or a treebank, and write CoNLL-U')
    .argument('<files...>', 'text or any treebank format; - is standard input')
    .option(
      '--overwrite',
      'drop the values that are in the file; without it they stay, and constrain the rest',
    )
    .option('--confidence', 'add TagConf= and ArcConf= to MISC')
    .option('-o, --output <file>', 'write there instead of to standard output')
    .action((files: string[], options: AnnotateOptions) =>
      writeOutput(options.output, annotated(files, options)),
    );
}
