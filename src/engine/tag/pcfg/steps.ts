import { BIT, CONCORD, MASK, type Morphology, valueOf } from '../../morphology';

/**
 * How a child's inflection is tied to what its parent has met so far: in everything, in case, or
 * as subject and finite verb are.
 */
export const LINKS = {
  '': 0,
  all: CONCORD | MASK.Person,
  case: MASK.Case,
  subject: MASK.Person | MASK.Number,
};

/** The choice of a category's next child, apart from the inflection that agreement decides. */
export interface Step {
  /** The topological field, for a child of a clause. */
  readonly field: string;
  /** The edge label, where it matters. */
  readonly role: string;
  /** A word class or a category; END for no further child. */
  readonly name: string;
  /** The case that the position demands. */
  readonly case: '' | 'Nom' | 'Gen' | 'Dat' | 'Acc';
  readonly link: keyof typeof LINKS;
}

export const END: Step = { field: '', role: '', name: 'END', case: '', link: '' };

/** What the next step depends on. */
export interface Progress {
  /** The category without its inflection. */
  readonly family: string;
  readonly field: string;
  readonly previous: string;
  /** Bits for the `ROLES` that are filled. */
  readonly roles: number;
  /** The word classes of a clause's finite verb and of its first other verb. */
  readonly finite: string;
  readonly nonFinite: string;
  /** What linked children must agree with. */
  readonly register: Morphology;
}

export const CLAUSE_FAMILIES: readonly string[] = ['MAIN', 'FINAL', 'RELATIVE', 'INFINITE'];
export const ROLES: readonly string[] = ['ON', 'OA', 'OD', 'PRED', 'OS', 'HD'];
const SUBJECT = 1;

const isClauseFamily = (family: string): boolean => CLAUSE_FAMILIES.includes(family);

/** The types of clause learn from each other. */
export const modelOf = (family: string): string => (isClauseFamily(family) ? 'clause' : family);

export function startOf(family: string, register: Morphology): Progress {
  return { family, field: '', previous: '', roles: 0, finite: '', nonFinite: '', register };
}

/** The progress once the step has added a child with this inflection. */
export function after(progress: Progress, step: Step, morphology: Morphology): Progress {
  const { family } = progress;
  let { roles, finite, nonFinite } = progress;
  if (ROLES.includes(step.role)) roles |= 1 << ROLES.indexOf(step.role);
  if (isClauseFamily(family) && step.name.startsWith('V')) {
    if (/FIN|IMP/.test(step.name)) finite = step.name;
    else nonFinite ||= step.name;
  }
  // A further conjunct of fields shares the subject, and has its own objects.
  if (step.field === 'FKOORD') [roles, nonFinite] = [roles & SUBJECT, ''];
  const mask = LINKS[step.link];
  const register =
    progress.register & mask && step.link !== 'all'
      ? progress.register
      : progress.register | (morphology & mask);
  return {
    family,
    field: step.field || progress.field,
    previous: step.name,
    roles,
    finite,
    nonFinite,
    register,
  };
}

export function featuresOf({
  family,
  field,
  previous,
  roles,
  finite,
  nonFinite,
  register,
}: Progress): string[] {
  if (!isClauseFamily(family)) {
    const place = previous ? `roles ${roles}` : 'start';
    return [
      '',
      place,
      `after ${previous}`,
      `${place} after ${previous}`,
      `${place} ${valueOf(register, 'Case') ?? ''}`,
      `${place} ${register & BIT.Plur ? 'plural' : 'singular'}`,
      `${place} ${register & (BIT[1] | BIT[2]) ? 'speaker' : 'other'}`,
    ];
  }
  const verbs = `${finite} ${nonFinite}`;
  const [subject, accusative, dative, predicate, sentential] = ROLES.map((role, place) =>
    roles & (1 << place) ? role : `no ${role}`,
  );
  const valency = `${accusative} ${predicate} ${sentential}`;
  return [
    '',
    `${family} in ${field}`,
    `${family} after ${previous}`,
    `in ${field} after ${previous}`,
    `${family} ${subject} ${finite ? 'finite' : ''}`,
    `in ${field} ${subject}`,
    `in ${field} ${finite}`,
    `verbs ${verbs}`,
    `${finite} ${subject}`,
    `${finite} ${valency}`,
    `${subject} ${accusative}`,
    valency,
    dative!,
  ];
}

/** What a step has in common with others; the first is its own name. Weights pair these with features. */
export function traitsOf({ field, role, name, case: demanded, link }: Step): string[] {
  return [
    `${field} ${role} ${name} ${demanded} ${link}`,
    `field ${field}`,
    `role ${role} ${demanded}`,
    `name ${name}`,
  ];
}
