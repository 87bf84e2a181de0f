import { agree, BIT, CONCORD, MASK, type Morphology, valueOf } from '../../engine/morphology';
import { parseFullTag } from '../../engine/tag/full-tag';
import { COVERS, FAMILIES } from '../../engine/tag/pcfg/agreement-rules';
import { isClause, isField, type Production } from '../../engine/tag/pcfg/productions';
import { END, ROLES, type Step } from '../../engine/tag/pcfg/steps';
import { cellsOf } from '../../engine/tag/pcfg/word-classes';
import { headOf, isNominal } from './productions';

/** A node of the treebank as the agreement grammar derives it. */
export interface Derivation {
  readonly family: string;
  readonly morphology: Morphology;
  /** Each step with the inflection of its child; the last is END. */
  readonly steps: readonly (readonly [Step, Morphology])[];
}

const CASE_OF_ROLE: Readonly<Record<string, Step['case']>> = { ON: 'Nom', OA: 'Acc', OD: 'Dat', OG: 'Gen' };
/** Pronouns that stand in a clause without a phrase, which tells the clause more. */
const BARE_PRONOUN = /^(PPER|PRF|PRELS|PWS)/;

const morphologyOf = ({ tag }: Production): Morphology => (tag ? parseFullTag(tag).morphology : 0);
const caseOf = (node: Production): Step['case'] =>
  (valueOf(morphologyOf(node), 'Case') ?? 'Nom') as Step['case'];
const classOf = ({ label, tag, kind }: Production): string => (label ? parseFullTag(tag!).tag : kind!);
const hasCase = (node: Production): boolean =>
  node.tag !== undefined && (cellsOf(classOf(node))[0]! & MASK.Case) > 0;

function familyOf(node: Production): string {
  const label = node.label!;
  if (isClause(node))
    return node.kind + (node.children!.some((child) => isField(child.label ?? '')) ? '' : '+');
  if (isNominal(node) || label === 'ADJX') return hasCase(node) ? label : `${label}0`;
  return FAMILIES.includes(label) ? label : 'ADVX';
}

function nameOf(node: Production): string {
  if (!node.label) return classOf(node);
  const family = familyOf(node);
  return [...COVERS].find(([, families]) => families.includes(family))?.[0] ?? family;
}

function clauseSteps(node: Production, field: string): [Step, Production][] {
  return node.children!.flatMap((child): [Step, Production][] => {
    const { label = '', edge = '' } = child;
    if (label.startsWith('VX') || isField(label)) {
      return clauseSteps(
        child,
        label.startsWith('VX') || (field === 'FKOORD' && label.endsWith('ORD'))
          ? field
          : label === 'FKONJ'
            ? ''
            : label,
      );
    }
    const isBare = label === 'NCX' && child.children!.length === 1 && BARE_PRONOUN.test(child.tag ?? '');
    const own = isBare ? child.children![0]! : child;
    const name = nameOf(own);
    const role = label && ROLES.includes(edge) && edge !== 'HD' ? edge : '';
    const demanded = hasCase(own) ? (CASE_OF_ROLE[edge] ?? (role === 'PRED' ? 'Nom' : caseOf(own))) : '';
    const agrees = name.includes('FIN') ? !own.label : name === 'PRF' || (role === 'ON' && demanded !== '');
    return [
      [
        {
          field,
          role,
          name,
          case: name === 'PRF' && demanded !== 'Dat' ? 'Acc' : demanded,
          link: agrees ? 'subject' : '',
        },
        own,
      ],
    ];
  });
}

function prepositionalSteps({ children }: Production): [Step, Production][] {
  const object =
    children!.find((child) => isNominal(child) && child.edge === 'HD') ?? children!.find(isNominal);
  const contraction = children!.find((child) => !child.label && child.tag!.startsWith('APPRART'));
  let isCaseChosen = false;
  return children!.map((child) => {
    const name = nameOf(child);
    const step = { ...END, role: child === object || child.edge === 'HD' ? 'HD' : '', name };
    if (!hasCase(child)) return [step, child];
    if (child !== object && !name.startsWith('APP')) return [{ ...step, case: caseOf(child) }, child];
    const isConcordant =
      contraction && (child === contraction || (child === object && !(morphologyOf(child) & BIT.Plur)));
    const demanded = isCaseChosen ? '' : caseOf(child);
    isCaseChosen = true;
    return [{ ...step, case: demanded, link: isConcordant ? 'all' : 'case' }, child];
  });
}

function phraseSteps(node: Production): [Step, Production][] {
  const head = headOf(node.children!);
  const isInflected = hasCase(node);
  return node.children!.map((child) => {
    const name = nameOf(child);
    const step = {
      ...END,
      role: child === head && node.label !== 'VROOT' ? 'HD' : child.edge === 'KONJ' ? 'KONJ' : '',
      name,
    };
    if (!hasCase(child)) return [step, child];
    const free: [Step, Production] = [{ ...step, case: caseOf(child) }, child];
    if (!isInflected || name.startsWith('APP')) return free;
    const isNoun = /^N[NEP]$/.test(name);
    if (isNoun && child.edge === 'KONJ') return [{ ...step, link: 'case' }, child];
    if (!isNoun || child === head) return [{ ...step, link: 'all' }, child];
    const [own, parent] = [morphologyOf(child), morphologyOf(node)];
    if (!agree(own, parent, MASK.Case) || (name === 'NP' && child.edge !== 'APP')) return free;
    return [{ ...step, link: name !== 'NP' && agree(own, parent, CONCORD) ? 'all' : 'case' }, child];
  });
}

/** The phrase without the `als` or `wie` that opens it, and that word. */
function splitComparison(node: Production): [particle: Production, rest: Production] | undefined {
  const [first, ...others] = node.children!;
  if (first!.kind === 'KOKOM') return others.length > 0 ? [first!, { ...node, children: others }] : undefined;
  const inner = isNominal(first!) ? splitComparison(first!) : undefined;
  return inner && [inner[0], { ...node, children: [inner[1], ...others] }];
}

/** Makes a comparison a prepositional phrase, or its nominative would look like a second subject. */
export function withComparisonsApart(node: Production): Production {
  if (!node.children) return node;
  const [particle, rest] = (isNominal(node) && splitComparison(node)) || [];
  if (!rest) return { ...node, children: node.children.map(withComparisonsApart) };
  return { label: 'PX', children: [particle!, { ...withComparisonsApart(rest), edge: 'HD' }] };
}

/** The derivations of an annotated node and of all below it. */
export function derivationsOf(node: Production): Derivation[] {
  const family = familyOf(node);
  const isSimpleClause = isClause(node) && !family.endsWith('+');
  const steps = isSimpleClause
    ? clauseSteps(node, '')
    : family === 'PX'
      ? prepositionalSteps(node)
      : phraseSteps(node);
  const derivation: Derivation = {
    family,
    morphology: hasCase(node) ? morphologyOf(node) & CONCORD : 0,
    steps: [...steps.map(([step, child]) => [step, morphologyOf(child)] as const), [END, 0]],
  };
  return [derivation, ...steps.flatMap(([, child]) => (child.children ? derivationsOf(child) : []))];
}
