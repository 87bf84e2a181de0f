import type { Frame, RoleQuestion } from '../frame/frame';
import type { TextCounts } from '../learned';
import { BIT, type Morphology } from '../morphology';
import type { Parse } from '../parse/parse';
import type { ArcChoice } from '../proposal';
import { byProbability } from '../ranking';
import type { ScoredReading, Tagging } from '../reading';
import type { Constraints, Token } from '../token';
import type { CaseDecision, Decisions, RoleDecision } from '../trace';
import { backOff, evidenceFor, fromLogOdds, lexicalLogOdds, logOdds } from './back-off';
import { NAME, type Participant, PRONOUN } from './tuple';

/** A sentence as the stages before have analysed it. */
export interface Analysed {
  readonly tokens: readonly Token[];
  readonly constraints: Constraints;
  readonly tagging: Tagging;
  readonly frame: Frame;
  readonly questions: readonly RoleQuestion[];
  readonly parse: Parse;
}

export interface Weighed {
  /** With the relations that the decisions give; no head has changed. */
  readonly parse: Parse;
  /** With the cases that go with them, where the counts overruled the parser. */
  readonly tagging: Tagging;
  readonly decisions: Decisions;
  /** The same decisions, for the verb frame. */
  readonly swapsRoles: (question: RoleQuestion) => boolean;
}

const CASES = { nsubj: BIT.Nom, obj: BIT.Acc, 'obl:arg': BIT.Dat };
type Role = keyof typeof CASES;

/** Less than 1, since the networks have seen the words too. */
const TUPLE_WEIGHT = 0.8;
const FRAME_WEIGHT = 0.7;
/** The least probability that an alternative is given, listed by the parser or not. */
const UNLISTED = 0.005;
/** Of the clauses with one object, about this share has a dative; a verb starts from it with so many clauses' weight. */
const USUAL_DATIVE_SHARE = 0.07;
const FRAME_SMOOTHING = 5;

function support(arcs: readonly ArcChoice[], relation: string): number {
  return arcs.reduce((sum, arc) => (arc.relation === relation ? sum + arc.probability : sum), 0);
}

/** Shares the best head's probability for either relation out anew, if the best relation is one of them. */
function relabelled(
  arcs: readonly ArcChoice[],
  relations: readonly [string, string],
  probability: number,
): readonly ArcChoice[] {
  const { head, relation: best } = arcs[0]!;
  if (!relations.includes(best)) return arcs;
  const isRival = (arc: ArcChoice): boolean => arc.head === head && relations.includes(arc.relation);
  const mass = arcs.reduce((sum, arc) => (isRival(arc) ? sum + arc.probability : sum), 0);
  const shared = relations.map((relation, at) => ({
    head,
    relation,
    probability: mass * (at === 0 ? probability : 1 - probability),
  }));
  const [winner, loser] = probability >= 0.5 ? shared : shared.reverse();
  const others = [
    ...arcs.filter((arc) => !isRival(arc)),
    ...(loser!.probability >= UNLISTED ? [loser!] : []),
  ];
  return [winner!, ...byProbability(others)];
}

function massOf(readings: readonly ScoredReading[], wanted: Morphology): number {
  return readings.reduce(
    (sum, { reading, probability }) => (reading.morphology & wanted ? sum + probability : sum),
    0,
  );
}

/** Shares the probability of two cases out anew, if the word can have both. */
function recased(
  readings: readonly ScoredReading[],
  cases: readonly [Morphology, Morphology],
  probability: number,
): readonly ScoredReading[] {
  const [first, second] = [massOf(readings, cases[0]), massOf(readings, cases[1])];
  if (first === 0 || second === 0) return readings;
  const factor = ({ reading: { morphology } }: ScoredReading): number => {
    if (morphology & cases[0]) return (probability * (first + second)) / first;
    return morphology & cases[1] ? ((1 - probability) * (first + second)) / second : 1;
  };
  return byProbability(readings.map((own) => ({ ...own, probability: own.probability * factor(own) })));
}

/** The token that heads a phrase in the parse: in a name or title, the frame may have chosen another. */
function anchorOf(parse: Parse, token: number): number {
  const { head, relation } = parse[token]![0]!;
  return /^(flat|appos|compound$)/.test(relation) && head > 0 ? head - 1 : token;
}

function isSettled({ constraints, parse }: Analysed, token: number): boolean {
  return [token, anchorOf(parse, token)].some((own) => constraints.tokens[own]!.relation !== undefined);
}

function participantAt({ tokens, tagging }: Analysed, token: number): Participant {
  const { tag, lemma } = tagging[token]![0]!.reading;
  if (tag === 'NE') return NAME + tokens[token]!.form;
  return tag === 'NN' ? lemma : PRONOUN;
}

function decideRoles(
  { tuples }: TextCounts,
  sentence: Analysed,
  question: RoleQuestion,
): RoleDecision | undefined {
  const { subject, object, lemma: verb } = question;
  const tokens = [Math.min(subject, object), Math.max(subject, object)] as const;
  const triple = {
    first: participantAt(sentence, tokens[0]),
    verb,
    second: participantAt(sentence, tokens[1]),
  };
  if (
    (triple.first === PRONOUN && triple.second === PRONOUN) ||
    tokens.some((token) => isSettled(sentence, token))
  )
    return undefined;
  const [first, second] = tokens.map((token) => sentence.parse[anchorOf(sentence.parse, token)]!);
  const inOrder = support(first!, 'nsubj') + support(second!, 'obj') + UNLISTED;
  const reversed = support(first!, 'obj') + support(second!, 'nsubj') + UNLISTED;
  const tagged = Math.min(
    1 - UNLISTED,
    Math.max(UNLISTED, subject < object ? question.probability : 1 - question.probability),
  );
  const prior = inOrder + reversed > 1 ? inOrder / (inOrder + reversed) : tagged;
  const evidence = evidenceFor(tuples, triple);
  const probability = fromLogOdds(logOdds(prior) + TUPLE_WEIGHT * lexicalLogOdds(evidence));
  return { tokens, triple, estimate: backOff(evidence), prior, probability };
}

/** For each active clause whose one object, beside a reflexive, could be dative or accusative. */
function decideCases({ frames }: TextCounts, sentence: Analysed): CaseDecision[] {
  const { frame, tagging, parse } = sentence;
  return frame.clauses.flatMap(({ mainVerb, lemma: verb, features }) => {
    const objects = frame.arcs.filter(
      ({ head, relation }) => head === mainVerb && (relation === 'DOBJ' || relation === 'OD'),
    );
    const [only, another] = objects.filter(({ dependent }) => tagging[dependent]![0]!.reading.tag !== 'PRF');
    if (
      !only ||
      another ||
      features.includes('passive') ||
      features.includes('stative') ||
      isSettled(sentence, only.dependent)
    )
      return [];
    const token = only.dependent;
    const arcs = parse[anchorOf(parse, token)]!;
    const isOpen = [BIT.Dat, BIT.Acc].every((bit) => massOf(tagging[token]!, bit) >= UNLISTED / 10);
    if (!isOpen || !['obj', 'obl:arg'].includes(arcs[0]!.relation)) return [];
    const counts = frames.frames(verb);
    const hasClause = frame.arcs.some(({ head, relation }) => head === mainVerb && relation === 'OS');
    // Verb-final clauses before an object clause are not in the counts.
    if (hasClause) return [];
    const sum = (...names: string[]): number => names.reduce((total, name) => total + counts.count(name), 0);
    const [dative, accusative] =
      objects.length > 1 ? [sum('ndr'), sum('nar')] : [sum('nd', 'ndp'), sum('na', 'nap')];
    if (dative + accusative < 1) return [];
    const [asDative, asAccusative] = [support(arcs, 'obl:arg') + UNLISTED, support(arcs, 'obj') + UNLISTED];
    const prior = asDative / (asDative + asAccusative);
    const share = (dative + FRAME_SMOOTHING * USUAL_DATIVE_SHARE) / (dative + accusative + FRAME_SMOOTHING);
    const probability = fromLogOdds(
      logOdds(prior) + FRAME_WEIGHT * (logOdds(share) - logOdds(USUAL_DATIVE_SHARE)),
    );
    return { token, verb, dative, accusative, prior, probability };
  });
}

/**
 * Settles with counts from raw text what case and agreement leave open: subject or object (de Lima),
 * and dative or accusative (the verb's frames). A relation that a person has settled is left alone.
 */
export function weighArguments(counts: TextCounts | undefined, sentence: Analysed): Weighed {
  const [parse, tagging] = [[...sentence.parse], [...sentence.tagging]];
  if (!counts) return { parse, tagging, decisions: { roles: [], cases: [] }, swapsRoles: () => false };
  /** Gives a phrase the first of two roles with this probability, and else the second. */
  const assign = (token: number, roles: readonly [Role, Role], probability: number): void => {
    const anchor = anchorOf(parse, token);
    const before = parse[anchor]![0]!.relation;
    parse[anchor] = relabelled(parse[anchor]!, roles, probability);
    if (parse[anchor][0]!.relation === before) return;
    for (const [member, [arc]] of parse.entries()) {
      if (member !== anchor && (arc!.head !== anchor + 1 || !/^(det|amod|flat)/.test(arc!.relation)))
        continue;
      tagging[member] = recased(tagging[member]!, [CASES[roles[0]], CASES[roles[1]]], probability);
    }
  };
  const roles = sentence.questions.flatMap((question) => decideRoles(counts, sentence, question) ?? []);
  for (const { tokens, probability } of roles) {
    const arcs = tokens.map((token) => parse[anchorOf(parse, token)]![0]!);
    // A parse that has another subject or object for the verb is a different analysis, not the other order.
    if (
      arcs[0]!.head !== arcs[1]!.head ||
      !arcs.every(({ relation }) => relation === 'nsubj' || relation === 'obj')
    )
      continue;
    assign(tokens[0], ['nsubj', 'obj'], probability);
    assign(tokens[1], ['obj', 'nsubj'], probability);
  }
  const cases = decideCases(counts, { ...sentence, parse, tagging });
  for (const { token, probability } of cases) assign(token, ['obl:arg', 'obj'], probability);
  return {
    parse,
    tagging,
    decisions: { roles, cases },
    swapsRoles: ({ subject, object }) =>
      roles.some(
        ({ tokens, probability }) =>
          tokens.includes(subject) &&
          tokens.includes(object) &&
          tokens[probability >= 0.5 ? 0 : 1] === object,
      ),
  };
}
