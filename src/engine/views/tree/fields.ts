import type { WordLists } from '../../rules/word-lists';
import { holds, isComplementiser } from './clauses';
import {
  firstWordOf,
  isFinite,
  isSetOff,
  isVerb,
  lastWordOf,
  type Dependent,
  type ParsedToken,
} from './dependents';

/** A topological field and the members of the clause that fill it. Without a label, they stand beside the fields. */
export interface Field {
  readonly label: string;
  readonly members: readonly Dependent[];
}

/** Where a stretch of a clause stands. */
export interface Setting {
  readonly tokens: readonly ParsedToken[];
  readonly lists: WordLists;
  readonly isEmbedded: boolean;
  /** An earlier conjunct has shown that the finite verb comes last. */
  readonly isVerbFinal: boolean;
}

const DETACHED_RELATIONS: ReadonlySet<string> = new Set(['discourse', 'vocative', 'dislocated', 'parataxis']);
const EXTRAPOSED_RELATIONS: ReadonlySet<string> = new Set(['acl', 'ccomp', 'xcomp', 'advcl', 'csubj']);

export const isCoordinator = (word: Dependent): boolean =>
  !word.isClause &&
  (word.relation === 'cc'
    ? !/^(APPR|KOKOM|KOUS)/.test(word.token.tag)
    : word.token.tag === 'KON' && word.children.length === 0);
const isPhrase = (word: Dependent): boolean => !word.isVerbal && !word.isClause;
const isArgument = (word: Dependent): boolean => isPhrase(word) && /^(nsubj|obj|expl)$/.test(word.relation);

function countWhile(members: readonly Dependent[], test: (member: Dependent) => boolean): number {
  const count = members.findIndex((member) => !test(member));
  return count < 0 ? members.length : count;
}

function areSetOff(left: Dependent, right: Dependent, { tokens }: Setting): boolean {
  return isSetOff(tokens, lastWordOf(left).index, firstWordOf(right).index);
}

/** How many members the C field would take, were the clause verb-final. */
function introducerLength(members: readonly Dependent[]): number {
  const marker = members.slice(0, 2).findIndex((member) => isPhrase(member) && isComplementiser(member));
  if (marker === 0 || (marker === 1 && members[0]!.relation === 'advmod')) {
    return marker + countWhile(members.slice(marker), (word) => isPhrase(word) && isComplementiser(word));
  }
  return members[0] && isPhrase(members[0]) && holds(members[0], /^P(REL|W)/) ? 1 : 0;
}

function isLeftBracket(members: readonly Dependent[], finite: number, setting: Setting): boolean {
  const after = members.slice(finite + 1);
  if (after.some(isArgument)) return true;
  const before = members.slice(0, finite).filter((member) => !member.isClause);
  const isLast = !after.some((member) => isPhrase(member) || member.token.tag === 'PTKVZ');
  if (introducerLength(members) > 0) {
    const isQuestion = before.length === 1 && holds(before[0]!, /^PW/);
    return isQuestion && !(setting.isEmbedded && isLast);
  }
  if (setting.isVerbFinal) return false;
  return !(setting.isEmbedded && isLast && before.length > 1 && !after.some(isVerb));
}

/** What precedes the left bracket. Only the last part that commas set off is the Vorfeld. */
function initialFields(members: readonly Dependent[], finite: Dependent, setting: Setting): Field[] {
  if (members.every((member) => isPhrase(member) && isComplementiser(member))) {
    // The `als` of `als wäre es so` subordinates, and coordinates nothing.
    return [{ label: members[0]?.token.form.toLowerCase() === 'als' ? '' : 'PARORD', members }];
  }
  const isSentenceEnd = (member: Dependent): boolean =>
    /^[?!]/.test(setting.tokens[firstWordOf(member).index - 1]?.form ?? '');
  const start = members.findLastIndex(
    (member, place) =>
      place > 0 &&
      !member.origin &&
      !member.isClause &&
      !isSentenceEnd(member) &&
      areSetOff(members[place - 1]!, member, setting),
  );
  // A list mark or an interjection needs no comma to stand apart, nor does a clause that `so` takes up.
  const opening =
    members.length > 1
      ? countWhile(
          members.slice(0, -1),
          (member) =>
            /^(ITJ|PTKANT)$/.test(member.token.tag) ||
            member.relation === 'discourse' ||
            setting.lists.openers(member.token.form.toLowerCase()),
        )
      : 0;
  const resumed =
    members.length === 2 && members[0]!.isClause && /^(so|dann|da)$/.test(members[1]!.token.form) ? 1 : 0;
  const split = Math.max(start, opening, resumed);
  if (split > 0) {
    return [
      { label: 'LV', members: members.slice(0, split) },
      { label: 'VF', members: members.slice(split) },
    ];
  }
  const isDetached =
    members.every((member) => isPhrase(member) && DETACHED_RELATIONS.has(member.relation)) ||
    (members.length === 1 &&
      isPhrase(members[0]!) &&
      members[0]!.relation !== 'nsubj' &&
      lastWordOf(members[0]!) === members[0] &&
      !members[0]!.children.some(({ relation }) => relation === 'case' || relation === 'mark') &&
      setting.tokens[finite.index - 1]?.tag === '$,' &&
      finite.token.tag !== 'VVFIN');
  return [{ label: isDetached ? 'LV' : 'VF', members }];
}

/** After a comma, a comparison or an explanation has left the Mittelfeld. */
function isAfterthought(word: Dependent, { tokens, lists }: Setting): boolean {
  const { index, token } = firstWordOf(word);
  const mark = tokens[index - 1]?.form;
  return (
    mark === ':' ||
    (mark === ',' && lists.afterthoughts(token.form.toLowerCase()) && word.relation !== 'conj')
  );
}

/** Takes away the clause or the afterthought that ends a phrase, if one does. */
function detachFinalClause(phrase: Dependent, setting: Setting): Dependent[] {
  const last = phrase.children.at(-1);
  if (!isPhrase(phrase) || !last || last.index < phrase.index) return [];
  const leaves = last.isClause ? EXTRAPOSED_RELATIONS.has(last.relation) : isAfterthought(last, setting);
  if (!leaves) return detachFinalClause(last, setting);
  phrase.children.pop();
  last.origin ??= phrase;
  return [...detachFinalClause(phrase, setting), last];
}

/** TüBa-D/Z leaves an adverb that comments on the clause unattached in the Mittelfeld, where UD hangs it on the next phrase. */
function withCommentsApart(members: readonly Dependent[], { lists }: Setting): Dependent[] {
  return members.flatMap((member) => {
    const [first] = member.children;
    const form = first?.token.form.toLowerCase() ?? '';
    const isComment =
      first?.relation === 'advmod' &&
      first.index < member.index &&
      lists.sentential(form) &&
      !lists['focus-words'](form) &&
      !lists['degree-words'](form);
    if (
      !isComment ||
      !isPhrase(member) ||
      !/^(N|P[A-Z]+S$|PPER|CARD|ADV|ADJD)/.test(member.token.tag) ||
      member.children.some(({ relation }) => relation === 'conj')
    )
      return member;
    first.origin ??= { ...member };
    return [member.children.shift()!, member];
  });
}

/** What follows the left bracket. Where no verb closes the Mittelfeld, a clause or a comma does. */
function finalFields(members: readonly Dependent[], setting: Setting, previous?: Dependent): Field[] {
  const end = members.findLastIndex((member) => member.isVerbal) + 1;
  if (end > 0) {
    const start = members.slice(0, end).findLastIndex((member) => !member.isVerbal) + 1;
    return [
      { label: 'MF', members: withCommentsApart(members.slice(0, start), setting) },
      { label: 'VC', members: members.slice(start, end) },
      { label: 'NF', members: members.slice(end) },
    ];
  }
  let start = members.length;
  for (let place = start - 1; place >= 0; place--) {
    const [left, member] = [members[place - 1] ?? previous, members[place]!];
    if (member.isClause || (left && !left.isClause && areSetOff(left, member, setting))) start = place;
    else if (left?.isClause || isArgument(member)) break;
  }
  const middle = members.slice(0, start);
  const extraposed = start > 0 ? detachFinalClause(middle.at(-1)!, setting) : [];
  return [
    { label: 'MF', members: withCommentsApart(middle, setting) },
    { label: 'NF', members: [...extraposed, ...members.slice(start)] },
  ];
}

/** Divides the members of a clause, or of one conjunct of its fields, among the fields. */
export function fieldsOf(all: readonly Dependent[], setting: Setting): Field[] {
  const coordinators = all.slice(0, countWhile(all, isCoordinator));
  const members = all.slice(coordinators.length);
  const isParatactic = coordinators[0]?.token.form.toLowerCase() === 'denn';
  const fields: Field[] = [{ label: isParatactic ? 'PARORD' : 'KOORD', members: coordinators }];

  const finite = members.findIndex((member) => member.isVerbal && isFinite(member));
  if (finite >= 0 && isLeftBracket(members, finite, setting)) {
    fields.push(
      ...initialFields(members.slice(0, finite), members[finite]!, setting),
      { label: 'LK', members: [members[finite]!] },
      ...finalFields(members.slice(finite + 1), setting, members[finite]),
    );
  } else {
    const length = introducerLength(members);
    // A particle before the conjunction, as in `auch wenn`, stands in no field.
    const lead = length > 1 && !isComplementiser(members[0]!) && members[0]!.token.form !== 'so' ? 1 : 0;
    fields.push(
      { label: '', members: members.slice(0, lead) },
      { label: 'C', members: members.slice(lead, length) },
      ...finalFields(members.slice(length), setting),
    );
  }
  return fields.filter((field) => field.members.length > 0);
}
