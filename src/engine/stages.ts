import { relationsOf } from '../treebank/roles';
import type { Scheme } from '../treebank/sentence';
import { RELATIONS } from '../treebank/tagsets';
import { ancestorsByWord } from '../treebank/tree';
import { constrain, withLikelyTags } from './analyse/analyser';
import type { Evidence } from './decide/evidence';
import { disambiguate } from './disambiguate/disambiguate';
import type { Opinion } from './encode/encoder';
import { frame, type RoleQuestion } from './frame/frame';
import { type Recollection, rememberingScores, withRemembered } from './memory';
import type { Models } from './models';
import type { Lattice } from './reading';
import type { Grammar } from './rules/grammar';
import type { Staged } from './staged';
import { structure } from './structure/structure';
import { DEFAULT_TAGGER, parseTaggerName } from './tag/names';
import type { TaggerInput } from './tag/taggers';
import type { Constraints, Token, TokenConstraint } from './token';
import type { FrameArc, Removal } from './trace';

export interface StageOptions {
  readonly grammar: Grammar;
  readonly scheme: Scheme;
  readonly tagger?: string;
  /** Receives the trace of the disambiguation rules. */
  readonly removals?: Removal[];
}

/** A sentence, and what the encoder thinks of it. */
export interface Input {
  readonly tokens: readonly Token[];
  readonly constraints: Constraints;
  readonly opinion: Opinion;
  /** For each token, what earlier corrections say. */
  readonly memory?: readonly (Recollection | undefined)[];
}

/**
 * A settled arc of the verb frame stands for any of its row's relations in grammars/roles.txt. Its head names
 * the clause, since UD hangs arguments on the main verb or the predicate, and the frame the subject on the finite verb.
 */
function inUdTerms(constraints: Constraints, scheme: Scheme, frameArcs: readonly FrameArc[]): Constraints {
  const predicateOf = (verb: number): number[] => [
    verb + 1,
    ...frameArcs
      .filter(({ head, relation }) => head === verb && /^(OV|PRED)$/.test(relation))
      .flatMap(({ dependent }) => predicateOf(dependent)),
  ];
  const translated = ({ head, relation, ...rest }: TokenConstraint): TokenConstraint => {
    if (scheme === 'ud' && !RELATIONS.grip.includes(relation ?? '')) return { ...rest, head, relation };
    // A verb or a predicative may be the head of the arc that its clause has.
    const relations = /^(SUBJ|DOBJ|OD|OG|VPT)$/.test(relation ?? '') ? relationsOf(relation!) : undefined;
    if (relation === 'KONJ' || relation === 'APP')
      return { ...rest, relations: relation === 'APP' ? ['appos', 'flat'] : undefined };
    return { ...rest, relations, likelyHeads: relations && head ? predicateOf(head - 1) : undefined };
  };
  const isUd =
    scheme === 'ud' &&
    constraints.tokens.every(({ relation }) => !relation || !RELATIONS.grip.includes(relation));
  return isUd ? constraints : { ...constraints, tokens: constraints.tokens.map(translated) };
}

/** What every tagger starts from. The rules run when a tagger asks for them. */
export function taggerInput(
  { analyser }: Pick<Models, 'analyser'>,
  { tokens, constraints, opinion, memory = [] }: Input,
  { grammar, removals }: StageOptions,
): TaggerInput {
  const offered = withLikelyTags(analyser.analyse(tokens), tokens, (token) => opinion.likelyTag(token));
  const lattice = withRemembered(offered, tokens, memory).map((readings, token) =>
    constrain(tokens[token]!.form, readings, constraints.tokens[token]!),
  );
  const reduced = new Map<boolean, Lattice>();
  const applyRules = (heuristics: boolean): Lattice => {
    // A tagger may ask for both; its first call is the one that takes readings away.
    const options = { heuristics, removals: reduced.size === 0 ? removals : undefined };
    if (!reduced.has(heuristics))
      reduced.set(heuristics, disambiguate(grammar, tokens, lattice, constraints, options));
    return reduced.get(heuristics)!;
  };
  return {
    tokens,
    constraints,
    lattice,
    disambiguate: applyRules,
    lexicalScores: rememberingScores(opinion, memory),
  };
}

/** Lets the lexicon, the taggers and the rules each have their say. None of it is decided yet. */
export function* gatherEvidence(models: Models, given: Input, options: StageOptions): Staged<Evidence> {
  const { grammar, scheme, tagger = DEFAULT_TAGGER } = options;
  const { tokens, constraints, opinion } = given;
  const isDefault = tagger === DEFAULT_TAGGER || parseTaggerName(tagger).name === DEFAULT_TAGGER;
  yield 'analyse';
  const input = taggerInput(models, given, options);
  // The default tagger will ask for both.
  for (const heuristics of isDefault ? [false, true] : []) {
    yield 'disambiguate';
    input.disambiguate(heuristics);
  }
  yield 'tag';
  const { tagging } = models.taggers.run(tagger, input);
  yield 'structure';
  const tree = structure(grammar, tokens, tagging, constraints);
  yield 'frame';
  const questions: RoleQuestion[] = [];
  const framed = frame(grammar, tokens, tagging, tree, constraints, {
    scheme,
    onOpenRoles: (question) => questions.push(question),
  });
  return {
    tokens,
    constraints: inUdTerms(constraints, scheme, framed.arcs),
    lattice: input.lattice,
    tagging,
    keepsTags: !isDefault,
    arcs: opinion.arcs({ tagging, tree, frame: framed.arcs }),
    tree: framed.tree,
    paths: ancestorsByWord(framed.tree),
    frame: framed,
    questions,
    counts: models.textCounts,
    lists: grammar.lists,
  };
}
