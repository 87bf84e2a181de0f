import { isSettled, type Word } from '../treebank/sentence';
import type { SttsTag, Upos } from '../treebank/tagsets';
import { isCapitalised } from './analyse/spelling';
import { MASK } from './morphology';
import { vectorKey, type Vectors } from './network/vectors';
import { shortlist, type TagChoice } from './proposal';
import { byProbability } from './ranking';
import type { Reading, ScoredReading } from './reading';
import type { Findings } from './stages';
import type { Token } from './token';
import { isSplitContraction, mainWord } from './tokenise/view';
import { udFeatures } from './ud-features';
import { uposCandidates } from './upos';

/** Readings that differ in the lemma alone are one choice, with the lemma that the text has most often. */
function withCommonestLemmas(candidates: readonly ScoredReading[], vectors: Vectors): ScoredReading[] {
  const rankOf = ({ lemma }: Reading): number => vectors.rankOf(vectorKey(lemma)) ?? Infinity;
  const merged: ScoredReading[] = [];
  for (const { reading, probability } of candidates) {
    const twin = merged.findIndex(
      (other) =>
        other.reading.tag === reading.tag &&
        !((other.reading.morphology ^ reading.morphology) & ~MASK.Declension),
    );
    const first = merged[twin];
    if (!first) merged.push({ reading, probability });
    else {
      const isCommoner = reading.origin === first.reading.origin && rankOf(reading) < rankOf(first.reading);
      merged[twin] = {
        reading: isCommoner ? reading : first.reading,
        probability: probability + first.probability,
      };
    }
  }
  const [chosen, ...others] = merged;
  return [chosen!, ...byProbability(others)];
}

function uposOf(findings: Findings, token: number, tag: SttsTag): Upos {
  const candidates = uposCandidates(tag);
  if (candidates.length === 1) return candidates[0]!;
  const { relation } = findings.parse[token]![0]!;
  if (candidates.includes('AUX')) return /^(aux|cop)/.test(relation) ? 'AUX' : 'VERB';
  if (candidates[0] === 'DET') return 'DET';
  return findings.scores.upos(token, candidates);
}

/** What a token's reading says about one of the words that it stands for. */
function readingOfPart(token: Token, index: number, form: string, reading: Reading): Omit<Reading, 'origin'> {
  const { start, end } = token.words;
  if (end - start === 1) return reading;
  if (isSplitContraction(token)) {
    if (index > start) return { tag: 'ART', lemma: 'der', morphology: reading.morphology };
    return { tag: 'APPR', lemma: form.toLowerCase(), morphology: reading.morphology & MASK.Case };
  }
  if (form === '-') return { tag: '$(', lemma: form, morphology: 0 };
  if (index === mainWord(token))
    return { ...reading, lemma: reading.lemma.replace(/-$/, '').replace(/.*-/, '') || form };
  if (/^\d/.test(form)) return { tag: 'CARD', lemma: form, morphology: 0 };
  if (!isCapitalised(form)) return { tag: 'ADJD', lemma: form, morphology: 0 };
  const tag = reading.tag === 'NE' ? 'NE' : 'NN';
  return { tag, lemma: form, morphology: reading.morphology & ~(MASK.Degree | MASK.Declension) };
}

function withSettledValues(choice: TagChoice, word: Word): TagChoice {
  const kept = (layer: 'tag' | 'upos' | 'lemma'): string =>
    (isSettled(word.states[layer]) ? word[layer] : null) ?? choice[layer];
  const features = isSettled(word.states.features) ? word.features : choice.features;
  return {
    tag: kept('tag'),
    upos: kept('upos'),
    lemma: kept('lemma'),
    features,
    probability: choice.probability,
  };
}

/** The tag choices of each word. Choices that the word cannot tell apart are added up. */
export function wordTags(
  words: readonly Word[],
  tokens: readonly Token[],
  findings: Findings,
  vectors: Vectors,
  least?: number,
): TagChoice[][] {
  return tokens.flatMap((token, place) => {
    const candidates = shortlist(withCommonestLemmas(findings.tagging[place]!, vectors), least);
    return words.slice(token.words.start, token.words.end).map((word, offset) => {
      const choices: TagChoice[] = [];
      for (const { reading, probability } of candidates) {
        const part = readingOfPart(token, token.words.start + offset, word.form, reading);
        const upos = uposOf(findings, place, part.tag);
        const choice = withSettledValues(
          { tag: part.tag, upos, lemma: part.lemma, features: udFeatures(part), probability },
          word,
        );
        const twin = choices.findIndex(
          ({ tag, features }) => tag === choice.tag && features === choice.features,
        );
        if (twin < 0) choices.push(choice);
        else
          choices[twin] = {
            ...choices[twin]!,
            probability: Math.min(1, choices[twin]!.probability + probability),
          };
      }
      return choices;
    });
  });
}
