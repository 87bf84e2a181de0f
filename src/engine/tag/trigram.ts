import type { Reading } from '../reading';
import type { ContextModel, Emission } from './context-model';
import { UNIT, type Forest } from './forest';
import { fullTagOf, type FullTag } from './full-tag';
import { BOUNDARY, type TaggerModel } from './model';
import { Numbering, Tallies, Tally } from './tally';

/** Class numbers: the sentence boundary, and all tags that the treebank lacks. */
const EDGE = 0;
const UNSEEN = 1;

/** A path through the words so far, by its last two classes. */
interface Path {
  readonly before: number;
  readonly last: number;
  readonly node: number;
}

/** The second-order hidden Markov model of TnT (Brants 2000), over full tags or over classes of them. */
export class TrigramModel implements ContextModel {
  private readonly classes: Numbering<string> = new Numbering([BOUNDARY, '']);
  private readonly unigrams: Tally<number> = new Tally();
  private readonly bigrams: Tallies<number, number> = new Tallies();
  private readonly trigrams: Tallies<number, number> = new Tallies();
  /** Of unigram, bigram and trigram. */
  private readonly weights: readonly number[];

  constructor(
    counts: TaggerModel['trigrams'],
    private readonly classOf: (tag: FullTag) => string = (tag) => tag,
  ) {
    const number = (tag: FullTag): number => (tag === BOUNDARY ? EDGE : this.classes.number(classOf(tag)));
    this.unigrams.add(UNSEEN);
    for (const [history, tags] of Object.entries(counts)) {
      const [before, last] = history.split(' ').map(number) as [number, number];
      for (const [tag, count] of Object.entries(tags)) {
        this.unigrams.add(number(tag), count);
        this.bigrams.add(last, number(tag), count);
        this.trigrams.add(pair(before, last), number(tag), count);
      }
    }
    this.weights = this.deletedInterpolation();
  }

  terminalsOf(reading: Reading): number[] {
    return [this.classes.find(this.classOf(fullTagOf(reading))) ?? UNSEEN];
  }

  prior(terminal: number): number {
    return this.unigrams.share(terminal);
  }

  analyse(words: readonly (readonly Emission[])[], forest: Forest, beam: number): number {
    let paths: Path[] = [{ before: EDGE, last: EDGE, node: UNIT }];
    for (const emissions of words) {
      const steps = paths.flatMap((path) =>
        emissions.map(({ terminal, node }) => {
          const weight = this.transition(path, terminal);
          return {
            path,
            terminal,
            node,
            weight,
            mass: forest.inside[path.node]! * weight * forest.inside[node]!,
          };
        }),
      );
      const greatest = steps.reduce((most, { mass }) => Math.max(most, mass), 0);
      const next = new Map<number, Path>();
      for (const { path, terminal, node, weight, mass } of steps) {
        if (mass < beam * greatest) continue;
        const key = pair(path.last, terminal);
        if (!next.has(key)) next.set(key, { before: path.last, last: terminal, node: forest.addNode() });
        forest.addEdge(next.get(key)!.node, path.node, node, weight / greatest);
      }
      paths = [...next.values()];
    }
    const root = forest.addNode();
    for (const path of paths) forest.addEdge(root, path.node, UNIT, this.transition(path, EDGE));
    return root;
  }

  private transition({ before, last }: Path, next: number): number {
    const [unigram, bigram, trigram] = this.weights as [number, number, number];
    return (
      unigram * this.unigrams.share(next) +
      bigram * this.bigrams.given(last).share(next) +
      trigram * this.trigrams.given(pair(before, last)).share(next)
    );
  }

  /** Each trigram votes for the order that predicts it best once it is taken out of the counts. */
  private deletedInterpolation(): number[] {
    const votes = new Tally<number>();
    votes.add(0);
    for (const [history, tags] of this.trigrams) {
      for (const [tag, count] of tags) {
        const shares = [this.unigrams, this.bigrams.given(history % PAIR_BASE), tags].map((tally) =>
          tally.total > 1 ? (tally.count(tag) - 1) / (tally.total - 1) : 0,
        );
        votes.add(shares.indexOf(Math.max(...shares)), count);
      }
    }
    return [0, 1, 2].map((order) => votes.share(order));
  }
}

const PAIR_BASE = 1 << 14;

function pair(before: number, last: number): number {
  return before * PAIR_BASE + last;
}
