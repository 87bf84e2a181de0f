import {
  byPosition,
  isAuxiliary,
  isFinite,
  isSetOff,
  isVerb,
  type Dependent,
  type ParsedToken,
} from './dependents';

/** What hangs from a copula's predicate in UD, but belongs to the clause. */
const CLAUSE_RELATIONS: ReadonlySet<string> = new Set(
  'nsubj csubj cop aux mark expl obl obj iobj advcl ccomp xcomp parataxis discourse vocative dislocated cc orphan'.split(
    ' ',
  ),
);
const SUBJECT_RELATIONS: ReadonlySet<string> = new Set(['nsubj', 'csubj', 'expl']);
/** Verbs that form one clause with a zu-infinitive, even one that follows them. */
const COHERENT_VERB = /^(sch(ei|ie)n|brauch|verm[aoö]|pfleg|droh)/i;
const DEGREE_WORD = /^(sehr|ganz|so|zu|allzu|recht|ziemlich|besonders|äußerst|etwas|viel|total|wie)$/i;

function isPredicate(word: Dependent): boolean {
  if (word.children.some(isAuxiliary)) return true;
  return isVerb(word) && (isFinite(word) || !['amod', 'flat', 'compound', 'fixed'].includes(word.relation));
}

export function isComplementiser(word: Dependent): boolean {
  return /^KOU[SI]$/.test(word.token.tag) || (word.relation === 'mark' && word.token.tag !== 'PTKZU');
}

/** Whether the phrase holds a word with such a tag, outside of any clause within it. */
export function holds(phrase: Dependent, tags: RegExp): boolean {
  if (phrase.isClause || isPredicate(phrase)) return false;
  return tags.test(phrase.token.tag) || phrase.children.some((child) => holds(child, tags));
}

function isIntroduced(predicate: Dependent): boolean {
  return predicate.children.some((child) => isComplementiser(child) || holds(child, /^PREL/));
}

const hasFiniteVerb = (predicate: Dependent): boolean =>
  isFinite(predicate) || predicate.children.some((child) => isAuxiliary(child) && isFinite(child));

/** A conjunct that shares the subject, the finite verb or the complementiser with the first one. */
function isFieldConjunct(word: Dependent, predicate: Dependent): boolean {
  if (word.relation !== 'conj' || isIntroduced(word)) return false;
  const hasSubject = word.children.some((child) => SUBJECT_RELATIONS.has(child.relation));
  return !hasSubject || !hasFiniteVerb(word) || isIntroduced(predicate);
}

/** An infinitive or participle that shares the fields of the verb that governs it. */
function isCoherent(word: Dependent, governor: Dependent, tokens: readonly ParsedToken[]): boolean {
  if (word.relation !== 'xcomp' || !isPredicate(word) || !isVerb(governor)) return false;
  if (hasFiniteVerb(word) || isIntroduced(word) || isSetOff(tokens, word.index, governor.index)) return false;
  const hasZu = word.token.tag === 'VVIZU' || word.children.some((child) => child.token.tag === 'PTKZU');
  const { tag, form } = governor.token;
  return !hasZu || word.index < governor.index || tag.startsWith('VA') || COHERENT_VERB.test(form);
}

function belongsToClause(word: Dependent, predicate: Dependent): boolean {
  if (isVerb(predicate) || CLAUSE_RELATIONS.has(word.relation) || isVerbParticle(word)) return true;
  const isNoun = !predicate.token.tag.startsWith('AD');
  switch (word.relation) {
    case 'conj':
      return isPredicate(word) || word.children.some((child) => SUBJECT_RELATIONS.has(child.relation));
    case 'advmod':
      if (isNoun || word.index !== predicate.index - 1) return true;
      return word.token.tag !== 'ADJD' && !DEGREE_WORD.test(word.token.form);
    case 'nmod':
      if (!isNoun) return true;
      return word.index < predicate.index && word.children.some((child) => child.relation === 'case');
    default:
      return false;
  }
}

function isVerbParticle(word: Dependent): boolean {
  return /^PTK(VZ|ZU)$/.test(word.token.tag) || word.token.relation === 'compound:prt';
}

/** The verbs, markers and phrases of the predicate's clause, each with only its own dependents left. */
function membersOf(predicate: Dependent, tokens: readonly ParsedToken[]): Dependent[] {
  const members: Dependent[] = [];
  let conjuncts = 0;
  const gather = (head: Dependent, conjunct: number): void => {
    const own = head.children.filter((child) => belongsToClause(child, head));
    const merged = new Map<Dependent, boolean>();
    for (const child of own) {
      if (isFieldConjunct(child, predicate)) merged.set(child, true);
      else if (isCoherent(child, head, tokens)) merged.set(child, false);
    }
    head.children = head.children.filter((child) => !own.includes(child));
    head.isVerbal = isVerb(head);
    head.conjunct = conjunct;
    head.relation = own.some(isAuxiliary) ? 'predicate' : 'dep';
    members.push(head);
    for (const child of own) {
      if (merged.has(child)) gather(child, merged.get(child) ? ++conjuncts : conjunct);
      else {
        child.isVerbal = isAuxiliary(child) || (isVerbParticle(child) && child.children.length === 0);
        child.conjunct = conjunct;
        members.push(child);
      }
    }
  };
  gather({ ...predicate }, 0);
  return members.sort(byPosition);
}

/**
 * Turns UD's content heads into clauses: all verbs, markers and phrases of a clause come to hang
 * from one verb, the finite one if there is any. Returns what now stands in the word's place.
 */
export function gatherClauses(word: Dependent, tokens: readonly ParsedToken[]): Dependent {
  if (!isPredicate(word)) {
    word.children = word.children.map((child) => gatherClauses(child, tokens)).sort(byPosition);
    return word;
  }

  const members = membersOf(word, tokens);
  const verbs = members.filter((member) => member.isVerbal && isVerb(member));
  const anchor = verbs.find(isFinite) ?? verbs[0]!;
  anchor.children = members
    .filter((member) => member !== anchor)
    .map((member) => (member.isVerbal ? member : gatherClauses(member, tokens)))
    .sort(byPosition);
  return Object.assign(anchor, {
    isClause: true,
    isVerbal: false,
    relation: word.relation,
    conjunct: word.conjunct,
  });
}
