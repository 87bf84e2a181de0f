// The library: what stands here keeps working in later releases. docs/library.md shows its use.

export { formatScores, score, type Scores } from './analysis/compare/scores';
export type { AssetReader, Engine, GrammarSources, ProposalOptions } from './engine/engine';
export { type EngineOptions, loadEngine } from './engine/pipeline';
export {
  applyProposal,
  type ArcChoice,
  type Proposal,
  type TagChoice,
  withoutValues,
  type WordProposal,
} from './engine/proposal';
export { TAGGER_NAMES } from './engine/tag/names';
export { tokenise, type TokeniseOptions } from './engine/tokenise/tokenise';
export { parseConllu, writeConllu } from './formats/conllu';
export { type OpenedFile, openFiles } from './formats/open';
export { TreebankWriter, type WriteOptions } from './formats/writer';
export { InputError } from './treebank/input-error';
export type { Scheme, Sentence, ValueState, Word } from './treebank/sentence';
export type { Leaf, Phrase, Tree, TreeNode } from './treebank/tree';
