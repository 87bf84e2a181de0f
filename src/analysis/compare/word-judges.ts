import type { Sentence, Word } from '../../treebank/sentence';
import { withTree } from '../derived-tree';
import { commonField, fieldsByWord, hasTree } from '../spans';
import { size, surfaceTokens, UNALIGNED, wordsIn, type Alignment } from './alignment';
import { headAt, isPunctuation, ROOT, type Corpus } from './corpus';
import { indicesIn, type Judge, type JudgingOptions } from './judgement';
import { baseRelationOf, BLANK, hasFullTag, inflectionOf, tagOf, type ScoredFeature } from './values';

interface WordMeasure {
  /** Whether a gold sentence has the layer at all. */
  readonly annotated?: (sentence: Sentence, options: JudgingOptions) => boolean;
  readonly counts: (gold: Word, options: JudgingOptions) => boolean;
  readonly label: (word: Word, corpus: Corpus, position: number) => string;
  /** Equal labels, unless given. */
  readonly right?: (gold: Word, system: Word, alignment: Alignment, position: number) => boolean;
  /** The measure counts only some gold words, so it cannot say whether a word of the system's own counts. */
  readonly selective?: boolean;
}

function wordJudge({ annotated, counts, label, right, selective }: WordMeasure): Judge {
  return (alignment, passage, options, report) => {
    const { gold, system, systemWord, goldWord, coverStart, coverEnd } = alignment;
    let judged = false;
    for (let sentence = passage.gold.start; sentence < passage.gold.end; sentence++) {
      if (annotated && !annotated(gold.sentences[sentence]!, options)) continue;
      for (let start = gold.firstWord[sentence]!; start < gold.firstWord[sentence + 1]!; start++) {
        const word = gold.words[start]!;
        if (!counts(word, options) || (options.withoutPunctuation && isPunctuation(word))) continue;
        judged = true;
        const wanted = label(word, gold, start);
        const partner = systemWord[start]!;
        if (partner === UNALIGNED) {
          report({ start, end: start + 1, wanted, found: selective ? BLANK : null, right: false });
          continue;
        }
        const other = system.words[partner]!;
        const found = label(other, system, partner);
        const isRight = right ? right(word, other, alignment, start) : wanted === found;
        report({ start, end: start + 1, wanted, found, right: isRight });
      }
    }
    if (selective || !judged) return;
    const words = wordsIn(system, passage.system);
    for (let position = words.start; position < words.end; position++) {
      if (goldWord[position] !== UNALIGNED) continue;
      const word = system.words[position]!;
      if (options.withoutPunctuation && isPunctuation(word)) continue;
      const found = label(word, system, position);
      report({ start: coverStart[position]!, end: coverEnd[position]!, wanted: null, found, right: false });
    }
  };
}

const TAGGED: Pick<WordMeasure, 'annotated' | 'counts'> = {
  annotated: (sentence) => sentence.words.some((word) => word.tag !== null),
  counts: (word, { partialGold }) => word.tag !== null || !partialGold,
};

const ATTACHED: Pick<WordMeasure, 'annotated' | 'counts'> = {
  annotated: (sentence, { partialGold }) => partialGold || sentence.words.every((word) => word.head !== null),
  counts: (word) => word.head !== null,
};

/** True if the system attaches its counterpart of a gold word to the counterpart of the gold head. */
export function hasSameHead({ gold, system, systemWord }: Alignment, position: number): boolean {
  const wanted = headAt(gold, position);
  const found = headAt(system, systemWord[position]!);
  return wanted < 0 ? wanted === found : found > ROOT && systemWord[wanted] === found;
}

export const judgeTags = wordJudge({ ...TAGGED, label: tagOf });
export const judgeFullTags = wordJudge({ ...TAGGED, label: tagOf, right: hasFullTag });
export const judgeUpos = wordJudge({
  counts: ({ upos }) => upos !== null,
  label: ({ upos }) => upos ?? BLANK,
});
export const judgeWords = wordJudge({ counts: () => true, label: () => 'word' });

export function featureJudge(feature: ScoredFeature): Judge {
  return wordJudge({
    counts: (word) => inflectionOf(word)[feature] !== undefined,
    label: (word) => inflectionOf(word)[feature] ?? BLANK,
    selective: true,
  });
}

export const judgeLemmas = wordJudge({
  annotated: (sentence) => sentence.words.some((word) => word.lemma !== null),
  counts: ({ tag, lemma }, { partialGold }) =>
    /^(N|V|ADJ)/.test(tag ?? '') && (lemma !== null || !partialGold),
  label: tagOf,
  right: (gold, system) =>
    gold.lemma === system.lemma || (gold.lemma ?? BLANK).split('|').includes(system.lemma ?? BLANK),
  selective: true,
});

export const judgeHeads = wordJudge({
  ...ATTACHED,
  label: baseRelationOf,
  right: (_gold, _system, alignment, position) => hasSameHead(alignment, position),
});

export const judgeArcs = wordJudge({
  ...ATTACHED,
  counts: ({ head, relation }, { partialGold }) => head !== null && (relation !== null || !partialGold),
  label: baseRelationOf,
  right: (gold, system, alignment, position) =>
    baseRelationOf(gold) === baseRelationOf(system) && hasSameHead(alignment, position),
});

export const judgeRelations = wordJudge({
  ...ATTACHED,
  counts: ({ relation }) => relation !== null,
  label: ({ relation }) => relation ?? BLANK,
});

const fieldsOfSentences = new WeakMap<Sentence, readonly (string | undefined)[]>();

/** The innermost field around a word, under its common name. A UD tree implies its fields. */
export function fieldAt(corpus: Corpus, position: number): string {
  const index = corpus.sentenceAt[position]!;
  const sentence = corpus.sentences[index]!;
  let fields = fieldsOfSentences.get(sentence);
  if (!fields) fieldsOfSentences.set(sentence, (fields = fieldsByWord(withTree(sentence))));
  return commonField(fields[position - corpus.firstWord[index]!] ?? '') ?? BLANK;
}

export const judgeWordFields = wordJudge({
  annotated: hasTree,
  counts: (word) => !isPunctuation(word),
  label: (_word, corpus, position) => fieldAt(corpus, position),
  selective: true,
});

export const judgeTokens: Judge = (alignment, passage, _options, report) => {
  const { gold, system, systemToken, coverStart, coverEnd } = alignment;
  const matched = new Set<number>();
  for (const sentence of indicesIn(passage.gold)) {
    for (const { start, end } of surfaceTokens(gold.sentences[sentence]!, gold.firstWord[sentence]!)) {
      const right = systemToken[start] !== UNALIGNED;
      matched.add(systemToken[start]!);
      report({ start, end, wanted: 'token', found: right ? 'token' : null, right });
    }
  }
  for (const sentence of indicesIn(passage.system)) {
    for (const { start, end } of surfaceTokens(system.sentences[sentence]!, system.firstWord[sentence]!)) {
      if (matched.has(start)) continue;
      report({
        start: coverStart[start]!,
        end: coverEnd[end - 1]!,
        wanted: null,
        found: 'token',
        right: false,
      });
    }
  }
};

export const judgeSentences: Judge = ({ gold }, passage, _options, report) => {
  const words = wordsIn(gold, passage.gold);
  if (size(passage.gold) === 1 && size(passage.system) === 1) {
    return report({ ...words, wanted: 'sentence', found: 'sentence', right: true });
  }
  for (const start of indicesIn(passage.gold)) {
    report({ ...wordsIn(gold, { start, end: start + 1 }), wanted: 'sentence', found: null, right: false });
  }
  for (let count = size(passage.system); count > 0; count--) {
    report({ ...words, wanted: null, found: 'sentence', right: false });
  }
};
