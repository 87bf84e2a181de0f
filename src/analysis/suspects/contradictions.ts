import type { Engine, ProposalOptions } from '../../engine/engine';
import type { ArcChoice, TagChoice } from '../../engine/proposal';
import { parseFeatures, toCluster } from '../../treebank/features';
import { blankWord, type Sentence, type Word } from '../../treebank/sentence';
import { sum } from '../compare/scores';
import { baseRelationOf, hasFullTag, tagOf } from '../compare/values';
import type { Reason, Sign } from './suspect';

/** Stands for the probability of a value that the engine does not list. */
const UNLISTED = 0.002;

function percentOf({ probability }: { probability: number }): number {
  return Math.round(100 * probability);
}

function asWord({ tag, features }: TagChoice): Word {
  return { ...blankWord(''), tag, features };
}

/** The log odds of the engine's best other choice against the file's. */
function oddsAgainst<Choice extends { probability: number }>(
  choices: readonly Choice[],
  fits: (choice: Choice) => boolean,
): number {
  const own = sum(choices.filter(fits).map(({ probability }) => probability));
  const other = choices.find((choice) => !fits(choice))?.probability ?? 0;
  return Math.log((other + UNLISTED) / (own + UNLISTED));
}

function tagReason(word: Word, choice: TagChoice): Reason {
  const [wanted, found] = [choice, word].map(({ tag, features }) =>
    `${tag} ${toCluster(tag!, parseFeatures(features))}`.trim(),
  );
  return {
    kind: 'tag',
    en: `The tagger has ${wanted} (${percentOf(choice)}%), not ${found}.`,
    de: `Der Tagger hat ${wanted} (${percentOf(choice)} %), nicht ${found}.`,
  };
}

function arcReason(word: Word, choice: ArcChoice, { words }: Sentence): Reason {
  const named = ({ head, relation }: Pick<Word, 'head' | 'relation'>, of: string, quotes: string): string =>
    head ? `${relation ?? '?'} ${of} ${quotes[0]}${words[head - 1]?.form}${quotes[1]}` : (relation ?? 'root');
  return {
    kind: 'arc',
    en: `The parser has ${named(choice, 'of', '“”')} (${percentOf(choice)}%), not ${named(word, 'of', '“”')}.`,
    de: `Der Parser hat ${named(choice, 'von', '„“')} (${percentOf(choice)} %), nicht ${named(word, 'von', '„“')}.`,
  };
}

/** How strongly the engine, which sees none of the annotation, contradicts each tag and arc. */
export function contradictions(engine: Engine, sentence: Sentence, options: ProposalOptions): Sign[] {
  const proposal = engine.propose(sentence, { ...options, unconstrained: true });
  return sentence.words.flatMap((word, index): Sign[] => {
    const { tags, arcs } = proposal.words[index]!;
    const signs: Sign[] = [];
    if (word.tag !== null) {
      const best = tags[0]!;
      const { tag, upos, features } = best;
      const weight = oddsAgainst(tags, (choice) => tagOf(asWord(choice)) === tagOf(word));
      const details = !hasFullTag(word, asWord(best)) && {
        reason: tagReason(word, best),
        suggestion: { tag, upos, features },
      };
      signs.push({ word: index, against: 'tag', weight, ...details });
    }
    if (word.head !== null && arcs[0]) {
      const fits = (choice: ArcChoice): boolean =>
        choice.head === word.head && baseRelationOf({ ...word, ...choice }) === baseRelationOf(word);
      const { head, relation } = arcs[0];
      const details = !fits(arcs[0]) && {
        reason: arcReason(word, arcs[0], sentence),
        suggestion: { head, relation },
      };
      signs.push({ word: index, against: 'arc', weight: oddsAgainst(arcs, fits), ...details });
    }
    return signs;
  });
}
