import { type Analyser, loadAnalyser } from './analyse/analyser';
import type { AssetReader } from './engine';
import { loadTextCounts, type TextCounts } from './learned';
import { unzippingAhead } from './model-file';
import { CONTEXT_ASSET, CONTEXT_FORMAT, type ContextReader, contextReader } from './network/context';
import type { Pass } from './network/pass';
import { StoredPass } from './network/stored-pass';
import { Vectors, VECTORS_ASSET } from './network/vectors';
import { loadWorkspace, type Workspace } from './network/workspace';
import { PARSER_ASSET, PARSER_FORMAT } from './parse/network';
import { TAGGER_ASSET, TAGGER_FORMAT } from './tag/neural';
import { loadTaggers, type Taggers } from './tag/taggers';

/** What the lexicon and raw text have given: all that training on trees builds on. */
export interface BaseModels {
  readonly workspace: Workspace;
  readonly analyser: Analyser;
  readonly vectors: Vectors;
  readonly readContext: ContextReader;
}

export interface Models extends BaseModels {
  readonly tagger: Pass;
  readonly taggers: Taggers;
  readonly parser: Pass;
  /** Without them, the parser and the rules have the last word on arguments. */
  readonly textCounts?: TextCounts;
}

/** Enough for the weights and for the longest stretch of words that is analysed at once. */
const ENGINE_MEGABYTES = 96;

export async function loadBaseModels(
  readAsset: AssetReader,
  megabytes: number = ENGINE_MEGABYTES,
): Promise<BaseModels> {
  const [workspace, analyser, vectors, context] = await Promise.all([
    loadWorkspace(readAsset, megabytes),
    loadAnalyser(readAsset),
    readAsset(VECTORS_ASSET).then(Vectors.decode),
    readAsset(CONTEXT_ASSET),
  ]);
  return {
    workspace,
    analyser,
    vectors,
    readContext: contextReader(new StoredPass(workspace, CONTEXT_FORMAT, context), vectors),
  };
}

export async function loadModels(
  readZipped: AssetReader,
  megabytes?: number,
  learned?: Uint8Array,
): Promise<Models> {
  const readAsset = unzippingAhead(readZipped);
  const [base, taggers, tagger, parser, textCounts] = await Promise.all([
    loadBaseModels(readAsset, megabytes),
    loadTaggers(readAsset),
    readAsset(TAGGER_ASSET),
    readAsset(PARSER_ASSET),
    loadTextCounts(readAsset, learned),
  ]);
  return {
    ...base,
    taggers,
    textCounts,
    tagger: new StoredPass(base.workspace, TAGGER_FORMAT, tagger),
    parser: new StoredPass(base.workspace, PARSER_FORMAT, parser),
  };
}
