import { type Sentence, sentenceOf, type Word } from '../treebank/sentence';
import { withAdapted } from './adapted';
import { recall } from './corrections';
import type { AssetReader, Engine, EngineOptions, ProposalOptions } from './engine';
import { loadModels, type Models } from './models';
import { type Proposal, withoutValues } from './proposal';
import { compileGrammar } from './rules/compile';
import { germanGrammar } from './rules/german';
import type { Grammar } from './rules/grammar';
import { runTogether, type Staged, type Stopwatch } from './staged';
import { allStages } from './stages';
import { mapLeaves, tokenView, treeOverWords } from './tokenise/view';
import type { Removal } from './trace';
import { frameArcs, mendTree, sharedArcs, udArcs, withSettledArc } from './word-arcs';
import { wordTags } from './word-tags';

/** Longer sentences are analysed in stretches of this many words, which are then strung together. */
const LONGEST_STRETCH = 300;
/** More would only keep the garbage collector busy. */
const SENTENCES_TOGETHER = 25;

/** The words from `start` on as a sentence of their own, without the arcs that leave it. */
function stretchOf({ words }: Sentence, start: number): Sentence {
  const inStretch = (word: Word): Word => {
    const head = (word.head ?? 0) - start;
    return head > 0 && head <= LONGEST_STRETCH ? { ...word, head } : { ...word, head: null };
  };
  return sentenceOf(words.slice(start, start + LONGEST_STRETCH).map(inStretch));
}

export function createEngine(models: Models, grammar: Grammar, stopwatch?: Stopwatch): Engine {
  function* proposeAtOnce(
    sentence: Sentence,
    { scheme = 'ud', tagger, trace, corrections = [], leastProbability }: ProposalOptions,
  ): Staged<Proposal> {
    const { tokens, constraints } = tokenView(sentence);
    const removals: Removal[] | undefined = trace ? [] : undefined;
    const findings = yield* allStages(
      models,
      tokens,
      recall(corrections, tokens, constraints, models.analyser),
      {
        grammar,
        scheme,
        tagger,
        removals,
      },
    );
    yield 'the rest';
    const { words } = sentence;
    const arcs =
      scheme === 'ud'
        ? mendTree(words, udArcs(words, tokens, findings, leastProbability))
        : frameArcs(words, tokens, findings);
    const shared = sharedArcs(words, tokens, scheme === 'grip' ? findings.frame.sharedArcs : []);
    return {
      words: wordTags(words, tokens, findings, models.vectors, leastProbability).map((tags, index) => ({
        tags,
        arcs: arcs[index]!,
        ...(shared.has(index) && { sharedArc: shared.get(index) }),
      })),
      tree: constraints.tree ? sentence.tree! : treeOverWords(findings.frame.tree, tokens),
      ...(removals && {
        trace: {
          tokens: tokens.map((token) => token.words),
          readings: findings.lattice,
          removals,
          frame: findings.frame.arcs,
          decisions: findings.decisions,
          verbs: findings.frame.clauses.map(({ mainVerb, lemma }) => ({ token: mainVerb, lemma })),
        },
      }),
    };
  }

  function* proposeInStretches(sentence: Sentence, options: ProposalOptions): Staged<Proposal> {
    const parts: (Proposal & { start: number })[] = [];
    for (let start = 0; start < sentence.words.length; start += LONGEST_STRETCH)
      parts.push({
        start,
        ...(yield* proposeAtOnce(stretchOf(sentence, start), { ...options, trace: false })),
      });
    const tags = parts.flatMap(({ words }) => words.map((word) => word.tags));
    const strung = parts.flatMap(({ start, words }) =>
      words.map(({ arcs }) => arcs.map((arc) => ({ ...arc, head: arc.head && arc.head + start }))),
    );
    const settled = strung.map((arcs, index) => withSettledArc(arcs, sentence.words[index]!, 'dep'));
    const arcs = options.scheme === 'grip' ? settled : mendTree(sentence.words, settled);
    const children = parts.flatMap(({ start, tree }) => mapLeaves(tree, (index) => [start + index]).children);
    return {
      words: tags.map((own, index) => ({ tags: own, arcs: arcs[index]! })),
      tree: { label: 'VROOT', children },
    };
  }

  function proposeAll(sentences: readonly Sentence[], options: ProposalOptions = {}): Proposal[] {
    const proposals: Proposal[] = [];
    for (let start = 0; start < sentences.length; start += SENTENCES_TOGETHER) {
      const runs = sentences.slice(start, start + SENTENCES_TOGETHER).map((given) => {
        const sentence = options.unconstrained ? withoutValues(given) : given;
        const { length } = sentence.words;
        return length > 0 && length <= LONGEST_STRETCH
          ? proposeAtOnce(sentence, options)
          : proposeInStretches(sentence, options);
      });
      proposals.push(...runTogether(runs, stopwatch));
    }
    return proposals;
  }

  return { propose: (sentence, options) => proposeAll([sentence], options)[0]!, proposeAll };
}

export function grammarFor({ grammar }: EngineOptions): Grammar {
  return grammar ? compileGrammar(grammar) : germanGrammar();
}

/** The shipped models, with what the options replace and add. */
export function loadOwnModels(readAsset: AssetReader, { adapted, learned }: EngineOptions): Promise<Models> {
  return loadModels(withAdapted(readAsset, adapted), undefined, learned);
}

export async function loadEngine(readAsset: AssetReader, options: EngineOptions = {}): Promise<Engine> {
  // The files are on their way while the rules compile.
  const [models, grammar] = await Promise.all([
    loadOwnModels(readAsset, options),
    Promise.resolve(options).then(grammarFor),
  ]);
  return createEngine(models, grammar);
}
