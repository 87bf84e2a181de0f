import type { Scheme } from '../treebank/sentence';
import { disambiguate } from './disambiguate/disambiguate';
import { type Frame, frame, type RoleQuestion } from './frame/frame';
import type { Models } from './models';
import type { Context } from './network/context';
import type { Evidence } from './parse/features';
import { type Parse, parse } from './parse/parse';
import { reconcile } from './parse/reconcile';
import type { Lattice, Tagging } from './reading';
import { weighArguments } from './roles/weigh';
import type { Grammar } from './rules/grammar';
import { structure } from './structure/structure';
import { DEFAULT_TAGGER, parseTaggerName } from './tag/names';
import { type NeuralScores, scoreTokens, networkInput } from './tag/neural';
import type { TaggerInput } from './tag/taggers';
import type { Constraints, Token } from './token';
import type { Decisions, Removal } from './trace';

/** Runs a stage; a benchmark passes one that times it. Calls may nest. */
export type Stopwatch = <Result>(stage: string, run: () => Result) => Result;

export interface StageOptions {
  readonly grammar: Grammar;
  readonly scheme: Scheme;
  readonly tagger?: string;
  /** Receives the trace of the disambiguation rules. */
  readonly removals?: Removal[];
  readonly stopwatch?: Stopwatch;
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

const untimed: Stopwatch = (_, run) => run();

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
export function beforeTagging(
  models: Omit<Models, 'parser' | 'taggers'>,
  tokens: readonly Token[],
  constraints: Constraints,
  { grammar, scheme, removals, stopwatch: time = untimed }: StageOptions,
): { input: TaggerInput; context: Context; scores: NeuralScores } {
  const lattice = time('analyse', () => models.analyser.analyse(tokens, constraints));
  const context = time('context', () => models.readContext(tokens.map(({ form }) => form)));
  const scores = time('lexical scores', () =>
    scoreTokens(
      models.tagger,
      networkInput(tokens, context, lattice, inUdTerms(constraints, scheme), models.vectors),
    ),
  );
  const applyRules = (heuristics: boolean): Lattice =>
    time('disambiguate', () =>
      // A tagger may ask twice; its first call is the one that takes readings away.
      disambiguate(grammar, tokens, lattice, constraints, {
        heuristics,
        removals: removals?.length === 0 ? removals : undefined,
      }),
    );
  return {
    input: { tokens, constraints, lattice, disambiguate: applyRules, lexicalScores: scores.tagging },
    context,
    scores,
  };
}

export function shallowStages(
  models: Omit<Models, 'parser'>,
  tokens: readonly Token[],
  constraints: Constraints,
  options: StageOptions,
): ShallowFindings {
  const { grammar, scheme, tagger = DEFAULT_TAGGER, stopwatch: time = untimed } = options;
  const { input, context, scores } = beforeTagging(models, tokens, constraints, options);
  const { tagging } = time('tag', () => models.taggers.run(tagger, input));
  const tree = time('structure', () => structure(grammar, tokens, tagging, constraints));
  const questions: RoleQuestion[] = [];
  const swapsRoles = (question: RoleQuestion): boolean => {
    questions.push(question);
    return false;
  };
  const framed = time('frame', () =>
    frame(grammar, tokens, tagging, tree, constraints, { scheme, swapsRoles }),
  );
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
    return [chosen, ...candidates.filter((candidate) => candidate !== chosen)];
  });
}

/**
 * Every stage in turn. After the parse, counts from text settle the arguments that case leaves open.
 * With the default tagger, the parse then mends the tags, and they the frame.
 */
export function allStages(
  models: Models,
  tokens: readonly Token[],
  constraints: Constraints,
  options: StageOptions,
): Findings {
  const { grammar, scheme, tagger = DEFAULT_TAGGER, stopwatch: time = untimed } = options;
  const { evidence, questions, ...shallow } = shallowStages(models, tokens, constraints, options);
  const parsed = time('parse', () => parse(models.parser, evidence));
  const sentence = {
    tokens,
    constraints,
    tagging: evidence.tagging,
    frame: shallow.frame,
    questions,
    parse: parsed,
  };
  const weighed = time('frame', () => weighArguments(models.textCounts, sentence));
  const { parse: arcs, decisions, swapsRoles } = weighed;
  const mendsTags = parseTaggerName(tagger).name === DEFAULT_TAGGER;
  const best = arcs.map(([arc]) => arc!);
  const tagging = mendsTags ? time('parse', () => reconcile(weighed.tagging, best)) : evidence.tagging;
  const framed =
    mendsTags || questions.some(swapsRoles)
      ? time('frame', () =>
          frame(grammar, tokens, tagging, evidence.tree, constraints, { scheme, swapsRoles }),
        )
      : shallow.frame;
  const final = mendsTags ? followingFrame(tagging, framed, scheme) : tagging;
  return { ...shallow, frame: framed, tagging: final, parse: arcs, decisions };
}
