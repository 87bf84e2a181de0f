import type { Scheme } from '../treebank/sentence';
import { disambiguate } from './disambiguate/disambiguate';
import { type Frame, frame, type RoleQuestion } from './frame/frame';
import type { Models } from './models';
import type { Context } from './network/context';
import type { Evidence } from './parse/features';
import { type Parse, parse } from './parse/parse';
import { reconcile } from './parse/reconcile';
import { withFirst } from './ranking';
import type { Lattice, Tagging } from './reading';
import { weighArguments } from './roles/weigh';
import type { Grammar } from './rules/grammar';
import type { Staged } from './staged';
import { structure } from './structure/structure';
import { DEFAULT_TAGGER, parseTaggerName } from './tag/names';
import { type NeuralScores, scoreTokens, networkInput } from './tag/neural';
import type { TaggerInput } from './tag/taggers';
import type { Constraints, Token } from './token';
import type { Decisions, Removal } from './trace';

export interface StageOptions {
  readonly grammar: Grammar;
  readonly scheme: Scheme;
  readonly tagger?: string;
  /** Receives the trace of the disambiguation rules. */
  readonly removals?: Removal[];
}

/** What the stages before the parser find. */
export interface ShallowFindings {
  readonly lattice: Lattice;
  readonly scores: NeuralScores;
  readonly evidence: Evidence;
  readonly frame: Frame;
  /** Where case and agreement left subject and object open. */
  readonly questions: readonly RoleQuestion[];
}

export interface Findings extends Omit<ShallowFindings, 'evidence' | 'questions'> {
  readonly tagging: Tagging;
  readonly parse: Parse;
  readonly decisions: Decisions;
}

/** The verb frame's relations in UD's terms, where one label says the same. */
const UD_RELATIONS: Readonly<Record<string, string>> = {
  DOBJ: 'obj',
  OD: 'obl:arg',
  OG: 'obl:arg',
  VPT: 'compound:prt',
  SUBJ: 'nsubj',
};

/** The networks know UD trees only, so of a verb frame they get the labels that translate, and no heads. */
function inUdTerms(constraints: Constraints, scheme: Scheme): Constraints {
  if (scheme === 'ud') return constraints;
  const tokens = constraints.tokens.map((settled) => ({
    ...settled,
    head: undefined,
    relation: UD_RELATIONS[settled.relation ?? ''],
  }));
  return { ...constraints, tokens };
}

/** What every tagger starts from. The rules run when a tagger asks for them. */
export function* beforeTagging(
  models: Omit<Models, 'parser' | 'taggers'>,
  tokens: readonly Token[],
  constraints: Constraints,
  { grammar, scheme, removals }: StageOptions,
): Staged<{ input: TaggerInput; context: Context; scores: NeuralScores }> {
  yield 'analyse';
  const lattice = models.analyser.analyse(tokens, constraints);
  yield 'context';
  const context = models.readContext(tokens.map(({ form }) => form));
  yield 'lexical scores';
  const seen = networkInput(tokens, context, lattice, inUdTerms(constraints, scheme), models.vectors);
  yield 'lexical scores';
  const scores = scoreTokens(models.tagger, seen);
  const reduced = new Map<boolean, Lattice>();
  const applyRules = (heuristics: boolean): Lattice => {
    // A tagger may ask for both; its first call is the one that takes readings away.
    const options = { heuristics, removals: reduced.size === 0 ? removals : undefined };
    if (!reduced.has(heuristics))
      reduced.set(heuristics, disambiguate(grammar, tokens, lattice, constraints, options));
    return reduced.get(heuristics)!;
  };
  return {
    input: { tokens, constraints, lattice, disambiguate: applyRules, lexicalScores: scores.tagging },
    context,
    scores,
  };
}

const isDefault = (tagger: string): boolean => parseTaggerName(tagger).name === DEFAULT_TAGGER;

export function* shallowStages(
  models: Omit<Models, 'parser'>,
  tokens: readonly Token[],
  constraints: Constraints,
  options: StageOptions,
): Staged<ShallowFindings> {
  const { grammar, scheme, tagger = DEFAULT_TAGGER } = options;
  const { input, context, scores } = yield* beforeTagging(models, tokens, constraints, options);
  // The default tagger will ask for both.
  for (const heuristics of isDefault(tagger) ? [false, true] : []) {
    yield 'disambiguate';
    input.disambiguate(heuristics);
  }
  yield 'tag';
  const { tagging } = models.taggers.run(tagger, input);
  yield 'structure';
  const tree = structure(grammar, tokens, tagging, constraints);
  yield 'frame';
  const questions: RoleQuestion[] = [];
  const swapsRoles = (question: RoleQuestion): boolean => {
    questions.push(question);
    return false;
  };
  const framed = frame(grammar, tokens, tagging, tree, constraints, { scheme, swapsRoles });
  return {
    lattice: input.lattice,
    scores,
    frame: framed,
    questions,
    evidence: {
      tokens,
      context,
      tagging,
      tree,
      frame: framed.arcs,
      constraints: inUdTerms(constraints, scheme),
    },
  };
}

/** Puts first the readings that the tree was built on, and in the `grip` scheme the cases that the frame demands. */
function followingFrame(tagging: Tagging, { readings }: Frame, scheme: Scheme): Tagging {
  return tagging.map((candidates, token) => {
    const chosen = candidates.find(({ reading }) => reading === readings[token]);
    if (!chosen || (scheme === 'ud' && chosen.reading.tag === candidates[0]!.reading.tag)) return candidates;
    return withFirst(candidates, chosen);
  });
}

/**
 * Every stage in turn. After the parse, counts from text settle the arguments that case leaves open.
 * With the default tagger, the parse then mends the tags, and they the frame.
 */
export function* allStages(
  models: Models,
  tokens: readonly Token[],
  constraints: Constraints,
  options: StageOptions,
): Staged<Findings> {
  const { grammar, scheme, tagger = DEFAULT_TAGGER } = options;
  const shallow = yield* shallowStages(models, tokens, constraints, options);
  const { lattice, scores, evidence, questions } = shallow;
  const parsed = yield* parse(models.parser, evidence);
  yield 'frame';
  const weighed = weighArguments(models.textCounts, {
    tokens,
    constraints,
    tagging: evidence.tagging,
    frame: shallow.frame,
    questions,
    parse: parsed,
  });
  const { parse: arcs, decisions, swapsRoles } = weighed;
  yield 'parse';
  const mendsTags = isDefault(tagger);
  const best = arcs.map((own) => own[0]!);
  const tagging = mendsTags ? reconcile(weighed.tagging, best, constraints.tokens) : evidence.tagging;
  yield 'frame';
  const framed =
    mendsTags || questions.some(swapsRoles)
      ? frame(grammar, tokens, tagging, evidence.tree, constraints, { scheme, swapsRoles })
      : shallow.frame;
  const final = mendsTags ? followingFrame(tagging, framed, scheme) : tagging;
  return { lattice, scores, frame: framed, tagging: final, parse: arcs, decisions };
}
