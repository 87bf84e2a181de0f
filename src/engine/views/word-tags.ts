import { relationRow, universal } from '../../treebank/relations';
import { isSettled, type Scheme, type Word } from '../../treebank/sentence';
import type { Upos } from '../../treebank/tagsets';
import { isCapitalised } from '../analyse/spelling';
import type { Decision } from '../decide/decide';
import type { Opinion } from '../encode/encoder';
import { MASK } from '../morphology';
import { shortlist, type TagChoice } from '../proposal';
import type { Reading } from '../reading';
import type { WordLists } from '../rules/word-lists';
import type { Token } from '../token';
import { isSplitContraction, mainWord } from '../tokenise/view';
import { uposCandidates } from '../upos';
import { udFeatures } from './ud-features';

interface TagOptions {
  readonly opinion: Opinion;
  readonly lists: WordLists;
  readonly scheme: Scheme;
  readonly least?: number;
}

/** What a fixed expression is as a whole, by its relation. */
const EXTERNAL_UPOS: Readonly<Record<string, Upos>> = { advmod: 'ADV', det: 'DET', mark: 'SCONJ' };

/** The likeliest UPOS that suits both tag and relation; where none does, the relation counts. */
function uposOf(
  { tag, lemma }: Omit<Reading, 'origin'>,
  relation: string,
  token: number,
  { opinion, lists }: TagOptions,
): Upos {
  const { upos: allowed, usualTags } = relationRow(relation);
  let candidates = uposCandidates(tag);
  if (candidates.includes('AUX'))
    return /^(aux|cop)/.test(relation) && lists.auxiliaries(lemma) ? 'AUX' : 'VERB';
  if (candidates[0] === 'DET') return 'DET';
  const fitting = allowed ? candidates.filter((upos) => allowed.has(upos)) : candidates;
  if (fitting.length > 0) candidates = fitting;
  else if (usualTags.has(tag)) candidates = [...allowed!] as Upos[];
  return candidates.reduce((best, upos) =>
    opinion.uposProbability(token, upos) > opinion.uposProbability(token, best) ? upos : best,
  );
}

/** What a token's reading says about one of the words that it stands for. */
function readingOfPart(token: Token, index: number, form: string, reading: Reading): Omit<Reading, 'origin'> {
  const { start, end } = token.words;
  // The slash of old print is read as a comma, and stays a slash.
  if (form === '/' && reading.tag === '$,') return { tag: '$(', lemma: form, morphology: 0 };
  if (token.isListMark && reading.tag.startsWith('$'))
    return { tag: /\d/.test(form) ? 'CARD' : 'XY', lemma: form, morphology: 0 };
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
  { tagging, arcs }: Decision,
  options: TagOptions,
): TagChoice[][] {
  const all: TagChoice[][] = [];
  tokens.forEach((token, place) => {
    const candidates = shortlist(tagging[place]!, options.least);
    const { relation } = arcs[place]![0]!;
    const headsFixed = arcs[place + 1]?.[0]!.relation === 'fixed' && arcs[place + 1]![0]!.head === place + 1;
    for (let index = token.words.start; index < token.words.end; index++) {
      const word = words[index]!;
      const isMain = index === mainWord(token);
      const extPos = headsFixed && isMain ? EXTERNAL_UPOS[universal(relation)] : undefined;
      const choices: TagChoice[] = [];
      for (const { reading, probability } of candidates) {
        const part = readingOfPart(token, index, word.form, reading);
        const upos = uposOf(part, isMain && !extPos && !token.isListMark ? relation : 'dep', place, options);
        const features = udFeatures(
          part,
          (isSettled(word.states.upos) && word.upos) || upos,
          options.scheme,
          extPos,
        );
        const choice = withSettledValues(
          { tag: part.tag, upos, lemma: part.lemma, features, probability },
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
      all.push(choices);
    }
  });
  return all;
}
