/** Every task asks for one label a word, so one kind of key, answer and marking serves them all. */
import type { Sentence, Word } from '../treebank/sentence';
import { RELATIONS, STTS_TAGS } from '../treebank/tagsets';
import { caseOf, indicesOf, isNominal, isPunctuation } from './class-sentence';
import { FIELDS, isRole, ROLES, type Clause, type Constituent, type Field, type Role } from './clause';
import { fieldTable } from './field-table';
import {
  CASE_NAMES,
  caseName,
  fieldName,
  roleName,
  WORD_CLASS_NAMES,
  wordClassesOf,
  type Naming,
  type WordClass,
} from './terms';
import type { Wording } from './wording';

export const TASKS = ['fields', 'innerFields', 'wordClasses', 'tags', 'cases', 'roles', 'arcs'] as const;
export type Task = (typeof TASKS)[number];

/** A label for each word, or the empty string for none. An arc is `head:relation`, either part perhaps empty. */
export type Labels = readonly string[];

/** As `Labels`, but `|` parts the answers that count as right, and a word without a label is not asked for. */
export type Key = readonly string[];

export type ByTask<T> = Readonly<Partial<Record<Task, T>>>;

/** In a key: the word is asked for, but the answer is left out. */
export const WITHHELD = '?';

/** What feedback needs to know of a sentence besides the key. */
export interface Clues {
  readonly tags: readonly string[];
  /** The first word of each constituent of the main clauses. */
  readonly starts: readonly number[];
  /** The words of subordinate clauses. */
  readonly embedded: readonly number[];
}

export const TASK_TEXTS: Readonly<Record<Task, { readonly name: Wording; readonly instruction: Wording }>> = {
  fields: {
    name: { en: 'Fields', de: 'Felder' },
    instruction: {
      en: 'Mark the fields of the main clause. A subordinate clause belongs to one field as a whole.',
      de: 'Markiere die Felder des Hauptsatzes. Ein Nebensatz gehört als Ganzes in ein Feld.',
    },
  },
  innerFields: {
    name: { en: 'Fields in the subordinate clause', de: 'Felder im Nebensatz' },
    instruction: {
      en: 'Mark the fields inside each subordinate clause.',
      de: 'Markiere die Felder innerhalb der Nebensätze.',
    },
  },
  wordClasses: {
    name: { en: 'Parts of speech', de: 'Wortarten' },
    instruction: { en: 'Give each word its part of speech.', de: 'Bestimme die Wortart jedes Wortes.' },
  },
  tags: {
    name: { en: 'STTS tags', de: 'STTS-Tags' },
    instruction: { en: 'Give each word its STTS tag.', de: 'Gib jedem Wort sein STTS-Tag.' },
  },
  cases: {
    name: { en: 'Case', de: 'Kasus' },
    instruction: {
      en: 'Give the case of the nouns and pronouns.',
      de: 'Bestimme den Kasus der Nomen und Pronomen.',
    },
  },
  roles: {
    name: { en: 'Constituents', de: 'Satzglieder' },
    instruction: {
      en: 'Mark the constituents (Satzglieder) of the main clause, each with all its words.',
      de: 'Markiere die Satzglieder des Hauptsatzes, jedes mit allen seinen Wörtern.',
    },
  },
  arcs: {
    name: { en: 'Arcs', de: 'Dependenzen' },
    instruction: {
      en: 'Say which word each word depends on, and how.',
      de: 'Gib für jedes Wort an, von welchem Wort es abhängt und wie.',
    },
  },
};

/** The labels to choose from; for arcs, the relations. */
export const CHOICES: Readonly<Record<Task, readonly string[]>> = {
  fields: FIELDS,
  innerFields: FIELDS,
  wordClasses: Object.keys(WORD_CLASS_NAMES),
  tags: STTS_TAGS.filter((tag) => !tag.startsWith('$')),
  cases: Object.keys(CASE_NAMES),
  roles: ROLES,
  arcs: RELATIONS.ud.filter((relation) => relation !== 'punct'),
};

export function splitArc(label: string): { head: number | null; relation: string } {
  const [, head, relation = ''] = /^(\d*):(.*)$/.exec(label) ?? [];
  return { head: head ? Number(head) : null, relation };
}

export function arcLabel(head: number | null, relation: string): string {
  return head === null && relation === '' ? '' : `${head ?? ''}:${relation}`;
}

export function isLabel(task: Task, label: string): boolean {
  if (label === '' || task !== 'arcs') return label === '' || CHOICES[task].includes(label);
  const { relation } = splitArc(label);
  return /^\d{0,3}:/.test(label) && (relation === '' || CHOICES.arcs.includes(relation));
}

/** The first of the answers that count as right. */
export function bestAnswer(entry: string): string {
  return entry.split('|')[0]!;
}

/** @param words Needed to name an arc's head. */
export function labelName(task: Task, label: string, naming: Naming, words: readonly string[] = []): string {
  if (label === '' || task === 'tags') return label;
  if (task === 'cases') return caseName(label, naming);
  if (task === 'roles') return roleName(label as Role, naming);
  if (task === 'wordClasses') return WORD_CLASS_NAMES[label as WordClass][naming.language];
  if (task !== 'arcs') return fieldName(label as Field, naming);
  const { head, relation } = splitArc(label);
  return head === 0 ? relation || 'root' : `${relation || '?'} → ${words[(head ?? 0) - 1]?.trim() ?? '?'}`;
}

const SHORT_NAMES: Readonly<Record<string, Wording>> = {
  subject: { en: 'Subj', de: 'Subj' },
  predicate: { en: 'Pred', de: 'Präd' },
  accusative: { en: 'AccO', de: 'AkkO' },
  dative: { en: 'DatO', de: 'DatO' },
  genitive: { en: 'GenO', de: 'GenO' },
  prepositional: { en: 'PrepO', de: 'PräpO' },
  predicative: { en: 'Predv', de: 'Prädv' },
  adverbial: { en: 'Adv', de: 'Adv' },
  adjective: { en: 'Adj', de: 'Adj' },
  article: { en: 'Art', de: 'Art' },
  pronoun: { en: 'Pron', de: 'Pron' },
  preposition: { en: 'Prep', de: 'Präp' },
  conjunction: { en: 'Conj', de: 'Konj' },
  adverb: { en: 'Adv', de: 'Adv' },
  particle: { en: 'Part', de: 'Part' },
  numeral: { en: 'Num', de: 'Num' },
  Acc: { en: 'Acc', de: 'Akk' },
  LK: { en: 'LB', de: 'LK' },
  RK: { en: 'RB', de: 'RK' },
};

/** Short enough to stand under a word. */
export function shortName(task: Task, label: string, naming: Naming): string {
  const name = labelName(task, label, naming);
  if (naming.terms === 'treebank' && task !== 'wordClasses') return name.split(' ')[0]!;
  return SHORT_NAMES[label]?.[naming.language] ?? (task === 'wordClasses' ? name : label);
}

function fieldEntry(own: Constituent, clause: Clause): string {
  const { field, role } = own;
  // Without a right bracket between them, an attribute may as well be counted with its noun.
  if (
    field === 'NF' &&
    role === 'attribute' &&
    clause.constituents[clause.constituents.indexOf(own) - 1]?.field === 'MF'
  )
    return 'NF|MF';
  // School books disagree on where a relative pronoun or question word stands.
  return field === 'LK' && clause.verbPlace === 'last' && role !== 'conjunction' ? 'LK|VF' : field;
}

function roleEntry({ role, start, end }: Constituent, words: readonly Word[], clause: Clause): string {
  if (!isRole(role)) return '';
  if (end - start === 1 && words[start]!.tag === 'PRF') return `${role}|predicate`;
  const isPassive = clause.constituents.some((own) =>
    words.slice(own.start, own.end).some(({ relation }) => relation === 'aux:pass'),
  );
  return role === 'prepositional' && isPassive ? 'prepositional|adverbial' : role;
}

/** The proposed solution of every task. */
export function keysOf(sentence: Sentence): Record<Task, Key> {
  const { words } = sentence;
  const clauses = fieldTable(sentence);
  const perWord = (task: Task, label: (word: Word, index: number) => string): Key =>
    words.map((word, index) => {
      const entry = isPunctuation(word.form) ? '' : label(word, index);
      return isLabel(task, bestAnswer(entry)) ? entry : '';
    });
  const perConstituent = (
    task: Task,
    inner: boolean,
    label: (own: Constituent, clause: Clause) => string,
  ): Key => {
    const labels: string[] = [];
    // An embedded clause follows its parent, so the innermost wins.
    for (const clause of clauses.filter(({ depth, kind }) => depth > 0 === inner && kind !== 'fragment'))
      for (const own of clause.constituents)
        for (const index of indicesOf(own)) labels[index] = label(own, clause);
    return perWord(task, (_, index) => labels[index] ?? '');
  };
  return {
    fields: perConstituent('fields', false, fieldEntry),
    innerFields: perConstituent('innerFields', true, fieldEntry),
    wordClasses: perWord('wordClasses', ({ tag }) => wordClassesOf(tag).join('|')),
    tags: perWord('tags', ({ tag }) => tag ?? ''),
    cases: perWord('cases', (word) => (isNominal(word.tag) && caseOf(word)) || ''),
    roles: perConstituent('roles', false, (own, clause) => roleEntry(own, words, clause)),
    arcs: perWord('arcs', ({ head, relation }) =>
      head === null || !relation ? '' : arcLabel(head, relation),
    ),
  };
}

export function cluesOf(sentence: Sentence): Clues {
  const clauses = fieldTable(sentence);
  const at = (depth: number): Constituent[] =>
    clauses.flatMap((clause) => (clause.depth === depth ? clause.constituents : []));
  return {
    tags: sentence.words.map(({ tag }) => tag ?? ''),
    starts: at(0).map(({ start }) => start),
    embedded: at(1).flatMap(indicesOf),
  };
}
