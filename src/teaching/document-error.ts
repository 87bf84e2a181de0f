import { InputError } from '../treebank/input-error';
import type { Wording } from './wording';

const REASONS = {
  damaged: {
    en: 'It is damaged or incomplete. Perhaps a part was lost in copying.',
    de: 'Der Inhalt ist beschädigt oder unvollständig. Vielleicht ging beim Kopieren ein Teil verloren.',
  },
  oversized: {
    en: 'It is far larger than any worksheet or hand-in that Feldwerk makes.',
    de: 'Der Inhalt ist viel größer als jedes Arbeitsblatt und jede Abgabe aus Feldwerk.',
  },
  newer: {
    en: 'It was made with a newer Feldwerk. Reload the page while online to update.',
    de: 'Der Inhalt stammt aus einem neueren Feldwerk. Die Seite mit Internetverbindung neu laden, um es zu aktualisieren.',
  },
  foreign: {
    en: 'It is neither a worksheet nor a hand-in from Feldwerk.',
    de: 'Das ist weder ein Arbeitsblatt noch eine Abgabe aus Feldwerk.',
  },
  notWorksheet: { en: 'It is a hand-in, not a worksheet.', de: 'Das ist eine Abgabe, kein Arbeitsblatt.' },
  notHandIn: { en: 'It is a worksheet, not a hand-in.', de: 'Das ist ein Arbeitsblatt, keine Abgabe.' },
  otherWorksheet: {
    en: 'It was handed in for another worksheet.',
    de: 'Diese Abgabe gehört zu einem anderen Arbeitsblatt.',
  },
} as const satisfies Record<string, Wording>;

/** A link, code or file cannot be used. */
export class DocumentError extends InputError {
  readonly wording: Wording;

  constructor(readonly code: keyof typeof REASONS) {
    super(REASONS[code].en);
    this.wording = REASONS[code];
  }
}
