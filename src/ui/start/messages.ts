import { counted, defineMessages, formatNumber } from '../shared/messages';

export const startMessages = defineMessages({
  en: {
    heading: 'From German text to a treebank',
    lead: 'Feldwerk proposes tags, topological fields and dependencies, shows where it is in doubt, and thinks again after each correction. Your text never leaves this browser.',
    fields: ['Vorfeld', 'left bracket', 'Mittelfeld', 'right bracket', 'Nachfeld'],
    text: 'German text',
    placeholder: 'Paste or type German text here …',
    annotate: 'Annotate',
    trySample: 'Try a sample',
    sampleName: 'Sample: Der Leuchtturm',
    drop: 'Drop files here',
    formats:
      'Text, Word, CoNLL-U and other CoNLL, TIGER-XML, NEGRA export, TüBa-D/Z, brackets, or a backup; also zipped.',
    openLinked: 'Open a file to save back to',

    override: 'Format and encoding',
    format: 'Format',
    encoding: 'Encoding',
    detect: 'Detect',
    plainText: 'Text',

    projects: 'Your projects',
    open: 'open',
    incomplete: 'incomplete',
    newer: 'needs a newer Feldwerk',
    progress: (done: number, all: number) =>
      `${formatNumber(done)} of ${counted(all, 'sentence', 'sentences')} done`,
    more: (name: string) => `More for ${name}`,
    rename: 'Rename',
    renameProject: 'Rename project',
    delete: 'Delete',
    deleted: (name: string) => `“${name}” is in the trash.`,
    trash: (count: number) => `Trash (${count})`,
    restore: 'Restore',
    erase: 'Delete for good',
    eraseQuestion: (name: string) => `“${name}” and all its annotation will be gone. This cannot be undone.`,
    persistent: 'Projects are stored in this browser, which has agreed to keep them.',
    notPersistent:
      'Projects are stored in this browser, which may clear them when space runs short. Download a backup now and then.',
    workInTab: 'You can work and export, but nothing is kept when the tab closes.',
  },
  de: {
    heading: 'Vom deutschen Text zur Baumbank',
    lead: 'Feldwerk schlägt Tags, topologische Felder und Dependenzen vor, zeigt, wo es zweifelt, und denkt nach jeder Korrektur neu. Ihr Text verlässt diesen Browser nicht.',
    fields: ['Vorfeld', 'linke Klammer', 'Mittelfeld', 'rechte Klammer', 'Nachfeld'],
    text: 'Deutscher Text',
    placeholder: 'Deutschen Text hier einfügen oder tippen …',
    annotate: 'Annotieren',
    trySample: 'Beispiel ausprobieren',
    sampleName: 'Beispiel: Der Leuchtturm',
    drop: 'Dateien hier ablegen',
    formats:
      'Text, Word, CoNLL-U und andere CoNLL, TIGER-XML, NEGRA-Export, TüBa-D/Z, Klammern oder eine Sicherung; auch gepackt.',
    openLinked: 'Datei zum Zurückspeichern öffnen',

    override: 'Format und Kodierung',
    format: 'Format',
    encoding: 'Kodierung',
    detect: 'Erkennen',
    plainText: 'Text',

    projects: 'Ihre Projekte',
    open: 'geöffnet',
    incomplete: 'unvollständig',
    newer: 'braucht ein neueres Feldwerk',
    progress: (done, all) => `${formatNumber(done)} von ${counted(all, 'Satz', 'Sätzen')} fertig`,
    more: (name) => `Mehr zu ${name}`,
    rename: 'Umbenennen',
    renameProject: 'Projekt umbenennen',
    delete: 'Löschen',
    deleted: (name) => `„${name}“ liegt im Papierkorb.`,
    trash: (count) => `Papierkorb (${count})`,
    restore: 'Wiederherstellen',
    erase: 'Endgültig löschen',
    eraseQuestion: (name) =>
      `„${name}“ geht mit allen Annotationen verloren. Das lässt sich nicht rückgängig machen.`,
    persistent: 'Die Projekte liegen in diesem Browser, der zugesagt hat, sie zu behalten.',
    notPersistent:
      'Die Projekte liegen in diesem Browser, der sie bei Platzmangel löschen darf. Laden Sie ab und zu eine Sicherung herunter.',
    workInTab: 'Sie können arbeiten und exportieren, aber mit dem Tab geht alles verloren.',
  },
});
