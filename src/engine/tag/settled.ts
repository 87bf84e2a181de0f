import { casesOf } from '../../treebank/roles';
import { ancestorsByWord, isLeaf, type Phrase } from '../../treebank/tree';
import { agree, BIT, MASK, type Morphology } from '../morphology';
import type { Tagging } from '../reading';
import type { Constraints, TokenConstraint } from '../token';
import { ranked } from './context-model';
import { parseFullTag, type Inflected } from './full-tag';
import type { TaggerModel } from './model';
import { Tallies } from './tally';

/** The cases that an argument can have, by its UD relation, its `grip` relation or its edge label. */
const casesUnder = (label: string): Morphology =>
  casesOf(label).reduce((bits, value) => bits | BIT[value], 0);

/** The probability of a relation that the treebank never has with a tag. */
const UNSEEN_RELATION = 0.002;

/** Whether a person has settled anything that tells readings apart. */
export function narrowsReadings({ tag, upos, lemma, morphology }: TokenConstraint): boolean {
  return tag !== undefined || upos !== undefined || lemma !== undefined || Boolean(morphology);
}

/** The edge label of the largest phrase that a word heads. */
function edgeAbove(index: number, ancestors: readonly Phrase[]): string | undefined {
  let edge = ancestors.at(-1)!.children.find((child) => isLeaf(child) && child.index === index)!.edge;
  for (const phrase of ancestors.toReversed()) {
    if (edge !== 'HD' && edge !== 'KONJ' && edge !== 'APP') break;
    edge = phrase.edge;
  }
  return edge;
}

const kindOf = (tag: string, morphology: Morphology): string => `${tag} ${morphology & MASK.Case}`;

/** Applies settled relations and edge labels: an object is accusative, and any UD relation favours its usual tags. */
export class RelationCounts {
  /** By STTS tag and case. */
  private readonly relations: Tallies<string, string> = new Tallies();
  private readonly known: ReadonlySet<string>;

  constructor(relations: TaggerModel['relations']) {
    this.known = new Set(relations.map(([relation]) => relation));
    for (const [relation, tags] of relations) {
      for (const [fullTag, count] of Object.entries(tags)) {
        const { tag, morphology } = parseFullTag(fullTag);
        this.relations.add(kindOf(tag, morphology), relation, count);
      }
    }
  }

  weigh(lexical: Tagging, { tokens, tree }: Constraints): Tagging {
    const ancestors = tree && ancestorsByWord(tree);
    return lexical.map((word, index) => {
      const label = tokens[index]?.relation ?? (ancestors?.[index] && edgeAbove(index, ancestors[index]));
      if (label === undefined) return word;
      const fitting = word.filter(({ reading }) => agree(reading.morphology, casesUnder(label)));
      return ranked(
        (fitting.length > 0 ? fitting : word).map(({ reading, probability }) => ({
          reading,
          probability: this.known.has(label) ? probability * this.likelihood(label, reading) : probability,
        })),
      );
    });
  }

  private likelihood(relation: string, { tag, morphology }: Inflected): number {
    return (
      this.relations.given(kindOf(tag, morphology)).share(relation, 1 / this.known.size, 1) + UNSEEN_RELATION
    );
  }
}
