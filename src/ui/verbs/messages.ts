import { counted, defineMessages, formatNumber } from '../shared/messages';

export const messages = defineMessages({
  en: {
    verbs: 'Verbs',
    verb: 'Verb',
    lookUp: 'Look up',
    intro:
      'What a verb takes, as learned from raw text: its frames, its prepositions, and the nouns in each slot.',
    examples: 'For example',
    loading: 'Loading the verb tables…',
    unknown: (verb: string) => `“${verb}” is no verb that occurred in the text.`,
    clauses: (count: number) => counted(Math.max(1, Math.round(count)), 'clause', 'clauses'),
    few: 'So few clauses give no more than a hint.',
    frames: 'Frames',
    prepositions: 'Prepositions',
    noFillers: 'No noun occurred often enough in this frame.',
    estimated:
      'Counts are expected values under a grammar that was trained without trees, so they include errors.',
    framesOf: (verb: string) => `Frames of “${verb}”`,
    letters: {
      n: 'subject',
      a: 'accusative',
      d: 'dative',
      p: 'preposition',
      r: 'reflexive',
      i: 'infinitive',
      k: 'copula',
    } as Record<string, string>,
    subjectOnly: 'subject only',
    slots: {
      'NP.Nom': 'Subject',
      'NP.Akk': 'Accusative object',
      'NP.Dat': 'Dative object',
      VPI: 'Infinitive',
    } as Record<string, string>,
    cases: { Akk: 'acc.', Dat: 'dat.' } as Record<string, string>,

    fromText: 'Counts from text',
    subjectOrObject: 'Case and agreement allow both orders.',
    subjectIs: (form: string) => `“${form}” is the subject`,
    level: (level: number): string =>
      [
        'No counts for this verb',
        'This verb’s word order',
        'Each noun with this verb',
        'Both nouns with this verb',
      ][level]!,
    byHeads: 'compounds by their heads',
    speakFor: (favourable: number, total: number) =>
      `${formatNumber(favourable)} of ${formatNumber(total)} in favour`,
    before: 'Parser alone',
    after: 'Parser and counts',
    dativeOrAccusative: (verb: string, dative: number, accusative: number) =>
      `The form allows dative and accusative. With one object, “${verb}” had a dative ${formatNumber(dative)} times and an accusative ${formatNumber(accusative)} times.`,
    objectIs: (isDative: boolean): string => (isDative ? 'The object is dative' : 'The object is accusative'),

    ownText: 'Learn from your own text',
    ownTextMeans:
      'Its counts add to the shipped ones, here and in this project’s proposals. The text stays on this machine and is not kept.',
    needsProject: 'Open a project first: the counts are saved with it.',
    chooseFiles: 'Choose text files…',
    useProject: 'Use this project’s text',
    learning: 'Reading the text…',
    nothingLearned: 'The text has no clause to learn from.',
    learned: (tuples: number, clauses: number) =>
      `Learned from ${counted(tuples, 'subject–object pair', 'subject–object pairs')} and ${counted(clauses, 'clause', 'clauses')}.`,
    columns: ['Text', 'Tokens', 'Pairs', 'Clauses'],
    forget: 'Forget these counts',
    forgotten: 'The project’s own counts are gone.',
    undo: 'Undo',

    loadingGrammar: 'Loading the grammar…',
    noClause:
      'The chart comes from the grammar that learns the verbs’ frames, and not from the rules here. It covers verb-final and relative clauses. Type a sentence with one, or the clause alone: “weil sie dem Rat folgt”.',
    clause: 'Clause',
    unparsed: 'The grammar has no analysis for this clause.',
    analyses: 'Competing analyses',
    bestTree: 'Its most probable tree',
    chart: 'Chart',
    chartMeans:
      'Each cell spans the words from its row to its column. It shows its likeliest category; choose it to see the others.',
    span: (words: string, category: string, percent: string) => `${words}: ${category}, ${percent}`,
  },
  de: {
    verbs: 'Verben',
    verb: 'Verb',
    lookUp: 'Nachschlagen',
    intro:
      'Was ein Verb verlangt, aus rohem Text gelernt: seine Rahmen, seine Präpositionen und die Nomen in jeder Stelle.',
    examples: 'Zum Beispiel',
    loading: 'Verbtabellen werden geladen …',
    unknown: (verb) => `„${verb}“ ist kein Verb, das im Text vorkam.`,
    clauses: (count) => counted(Math.max(1, Math.round(count)), 'Satz', 'Sätze'),
    few: 'So wenige Sätze geben nur einen Anhaltspunkt.',
    frames: 'Rahmen',
    prepositions: 'Präpositionen',
    noFillers: 'In diesem Rahmen kam kein Nomen oft genug vor.',
    estimated:
      'Die Zahlen sind Erwartungswerte einer Grammatik, die ohne Bäume trainiert wurde, und enthalten daher Fehler.',
    framesOf: (verb) => `Rahmen von „${verb}“`,
    letters: {
      n: 'Subjekt',
      a: 'Akkusativ',
      d: 'Dativ',
      p: 'Präposition',
      r: 'Reflexiv',
      i: 'Infinitiv',
      k: 'Kopula',
    },
    subjectOnly: 'nur Subjekt',
    slots: { 'NP.Nom': 'Subjekt', 'NP.Akk': 'Akkusativobjekt', 'NP.Dat': 'Dativobjekt', VPI: 'Infinitiv' },
    cases: { Akk: 'Akk.', Dat: 'Dat.' },

    fromText: 'Zahlen aus Texten',
    subjectOrObject: 'Kasus und Kongruenz erlauben beide Abfolgen.',
    subjectIs: (form) => `„${form}“ ist das Subjekt`,
    level: (level) =>
      [
        'Keine Zahlen für dieses Verb',
        'Wortstellung bei diesem Verb',
        'Jedes Nomen mit diesem Verb',
        'Beide Nomen mit diesem Verb',
      ][level]!,
    byHeads: 'Komposita nach ihrem Kopf',
    speakFor: (favourable, total) => `${formatNumber(favourable)} von ${formatNumber(total)} dafür`,
    before: 'Parser allein',
    after: 'Parser und Zahlen',
    dativeOrAccusative: (verb, dative, accusative) =>
      `Die Form erlaubt Dativ und Akkusativ. Mit einem Objekt hatte „${verb}“ ${formatNumber(dative)}-mal einen Dativ und ${formatNumber(accusative)}-mal einen Akkusativ.`,
    objectIs: (isDative) => (isDative ? 'Das Objekt steht im Dativ' : 'Das Objekt steht im Akkusativ'),

    ownText: 'Aus eigenem Text lernen',
    ownTextMeans:
      'Seine Zahlen kommen zu den mitgelieferten hinzu, hier und in den Vorschlägen dieses Projekts. Der Text bleibt auf diesem Rechner und wird nicht aufbewahrt.',
    needsProject: 'Bitte zuerst ein Projekt öffnen: Die Zahlen werden darin gespeichert.',
    chooseFiles: 'Textdateien wählen …',
    useProject: 'Text dieses Projekts nehmen',
    learning: 'Text wird gelesen …',
    nothingLearned: 'Der Text enthält keinen Satz, aus dem sich lernen lässt.',
    learned: (tuples, clauses) =>
      `Aus ${counted(tuples, 'Subjekt-Objekt-Paar', 'Subjekt-Objekt-Paaren')} und ${counted(clauses, 'Nebensatz', 'Nebensätzen')} gelernt.`,
    columns: ['Text', 'Token', 'Paare', 'Nebensätze'],
    forget: 'Diese Zahlen vergessen',
    forgotten: 'Die eigenen Zahlen des Projekts sind gelöscht.',
    undo: 'Rückgängig',

    loadingGrammar: 'Grammatik wird geladen …',
    noClause:
      'Die Chart stammt von der Grammatik, die die Verbrahmen lernt, nicht von den Regeln hier. Sie deckt Verbletzt- und Relativsätze ab. Bitte einen Satz mit einem solchen eingeben, oder nur den Nebensatz: „weil sie dem Rat folgt“.',
    clause: 'Nebensatz',
    unparsed: 'Die Grammatik hat für diesen Satz keine Analyse.',
    analyses: 'Konkurrierende Analysen',
    bestTree: 'Ihr wahrscheinlichster Baum',
    chart: 'Chart',
    chartMeans:
      'Jede Zelle reicht vom Wort ihrer Zeile bis zu dem ihrer Spalte. Sie zeigt ihre wahrscheinlichste Kategorie; ein Klick zeigt die übrigen.',
    span: (words, category, percent) => `${words}: ${category}, ${percent}`,
  },
});

export type Messages = (typeof messages)['en'];

/** `nap` as “accusative + preposition”. */
export function frameInWords(frame: string, t: Messages): string {
  const named = [...frame.replace(/^n/, '')].map((letter) => t.letters[letter] ?? letter);
  return named.length > 0 ? named.join(' + ') : t.subjectOnly;
}

/** `PP.Dat:mit` as “mit + dat.”. */
export function slotInWords(slot: string, t: Messages): string {
  const [, governed, preposition] = /^PP(?:\.(\w+))?:(.+)$/.exec(slot) ?? [];
  if (preposition === undefined) return t.slots[slot] ?? slot;
  return governed ? `${preposition} + ${t.cases[governed] ?? governed}` : preposition;
}
