import { defineMessages, formatNumber } from '../shared/messages';

export const messages = defineMessages({
  en: {
    group: 'List of sentences',
    previous: 'Previous',
    next: 'Next',
    previousPage: 'Previous page',
    nextPage: 'Next page',
    position: (at: number, count: number) => `${formatNumber(at)} of ${formatNumber(count)}`,
    edit: 'Open in the editor',
    undo: 'Undo',
    redo: 'Redo',
    save: 'Save picture',
    arcs: 'Arcs',
    tree: 'Tree',
  },
  de: {
    group: 'Satzliste',
    previous: 'Zurück',
    next: 'Weiter',
    previousPage: 'Vorige Seite',
    nextPage: 'Nächste Seite',
    position: (at, count) => `${formatNumber(at)} von ${formatNumber(count)}`,
    edit: 'Im Editor öffnen',
    undo: 'Rückgängig',
    redo: 'Wiederholen',
    save: 'Bild speichern',
    arcs: 'Kanten',
    tree: 'Baum',
  },
});
