import { phraseSpans } from '../../analysis/spans';
import { hasFullTag } from '../../analysis/compare/values';
import { isSettled, type Sentence, type Word } from '../../treebank/sentence';

export type Verdict = 'better' | 'worse' | 'mixed' | 'unjudged';

/** How two grammars differ on one sentence. */
export interface Change {
  readonly before: Sentence;
  readonly after: Sentence;
  /** Settled values that only the new grammar finds, and that only the old one does. */
  readonly gains: number;
  readonly losses: number;
}

export function verdictOf({ gains, losses }: Change): Verdict {
  if (gains === 0 && losses === 0) return 'unjudged';
  return gains > losses ? 'better' : gains < losses ? 'worse' : 'mixed';
}

function phrasesOf(sentence: Sentence): Set<string> {
  return new Set(phraseSpans(sentence).map(({ label, start, end }) => `${label} ${start} ${end}`));
}

/** For each value that a person has settled on the word, whether the other word has it too. */
function agreements(settled: Word, proposed: Word): boolean[] {
  const { states } = settled;
  return [
    isSettled(states.tag) && proposed.tag === settled.tag,
    isSettled(states.features) && hasFullTag({ ...settled, tag: proposed.tag }, proposed),
    isSettled(states.lemma) && proposed.lemma === settled.lemma,
    isSettled(states.head) && proposed.head === settled.head,
    isSettled(states.relation) && proposed.relation === settled.relation,
  ];
}

function analysisOf({ words, tree }: Sentence): string {
  return JSON.stringify([
    words.map(({ tag, features, lemma, head, relation }) => [tag, features, lemma, head, relation]),
    tree,
  ]);
}

/** Null if the two analyses are the same. `own` is the sentence as the project has it. */
export function changeBetween(own: Sentence, before: Sentence, after: Sentence): Change | null {
  if (analysisOf(before) === analysisOf(after)) return null;
  const outcomes = own.words.flatMap((word, index) => {
    const now = agreements(word, after.words[index]!);
    return agreements(word, before.words[index]!).map((then, place) => Number(now[place]) - Number(then));
  });
  if (isSettled(own.treeState)) {
    const [wanted, old, fresh] = [phrasesOf(own), phrasesOf(before), phrasesOf(after)];
    for (const phrase of fresh) if (!old.has(phrase)) outcomes.push(wanted.has(phrase) ? 1 : -1);
    for (const phrase of old) if (!fresh.has(phrase)) outcomes.push(wanted.has(phrase) ? -1 : 1);
  }
  const count = (outcome: number): number => outcomes.filter((other) => other === outcome).length;
  return { before, after, gains: count(1), losses: count(-1) };
}
