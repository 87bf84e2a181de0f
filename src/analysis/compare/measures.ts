import type { Alignment } from './alignment';
import { isJudged, type Judge, type Judgement, type JudgingOptions } from './judgement';
import { judgeChunks, judgeFields, judgePhrases, judgeRoles } from './span-judges';
import {
  featureJudge,
  judgeArcs,
  judgeFullTags,
  judgeHeads,
  judgeLemmas,
  judgeRelations,
  judgeSentences,
  judgeTags,
  judgeTokens,
  judgeUpos,
  judgeWordFields,
  judgeWords,
} from './word-judges';

/** docs/comparing.md defines each of them. */
const JUDGES = {
  sentences: judgeSentences,
  tokens: judgeTokens,
  words: judgeWords,
  stts: judgeTags,
  fulltag: judgeFullTags,
  case: featureJudge('case'),
  number: featureJudge('number'),
  gender: featureJudge('gender'),
  person: featureJudge('person'),
  tense: featureJudge('tense'),
  mood: featureJudge('mood'),
  lemma: judgeLemmas,
  upos: judgeUpos,
  uas: judgeHeads,
  las: judgeArcs,
  relation: judgeRelations,
  roles: judgeRoles,
  fields: judgeFields,
  wordfield: judgeWordFields,
  chunks: judgeChunks,
  phrases: judgePhrases,
} satisfies Record<string, Judge>;

export type Measure = keyof typeof JUDGES;
export const MEASURES = Object.keys(JUDGES) as readonly Measure[];

export const SEGMENTATION_MEASURES: readonly Measure[] = ['sentences', 'tokens', 'words'];

// prettier-ignore
export const MAIN_MEASURES: readonly Measure[] = [
  'stts', 'fulltag', 'case', 'lemma', 'upos', 'uas', 'las', 'roles', 'fields', 'chunks',
];

/** Goes through all judgements of a measure in the order of the text, each with the index of its passage. */
export function judge(
  alignment: Alignment,
  measure: Measure,
  options: JudgingOptions,
  visit: (judgement: Judgement, passage: number) => void,
): void {
  // Without gold relations every role of the system would count as spurious.
  if (measure === 'roles' && alignment.gold.words.every((word) => word.relation === null)) return;
  let index = 0;
  const report = (judgement: Judgement): void => visit(judgement, index);
  for (; index < alignment.passages.length; index++) {
    const passage = alignment.passages[index]!;
    if (isJudged(passage, options)) JUDGES[measure](alignment, passage, options, report);
  }
}
