import { defineMessages } from './messages';

export const partMessages = defineMessages({
  en: {
    close: 'Close',
    cancel: 'Cancel',
    failed: 'This part could not be shown',
    failedAdvice: 'Saved work is not affected.',
    tryAgain: 'Try again',
    reload: 'Reload the page',
    noMatch: 'Nothing matches.',
    keyNames: {
      Mod: 'Ctrl',
      Shift: 'Shift',
      Escape: 'Esc',
      Delete: 'Del',
      Space: 'Space',
      Home: 'Home',
      End: 'End',
      PageUp: 'Page ↑',
      PageDown: 'Page ↓',
    },
  },
  de: {
    close: 'Schließen',
    cancel: 'Abbrechen',
    failed: 'Dieser Teil ließ sich nicht anzeigen',
    failedAdvice: 'Gespeicherte Arbeit ist nicht betroffen.',
    tryAgain: 'Noch einmal versuchen',
    reload: 'Seite neu laden',
    noMatch: 'Nichts passt.',
    keyNames: {
      Mod: 'Strg',
      Shift: 'Umschalt',
      Escape: 'Esc',
      Delete: 'Entf',
      Space: 'Leertaste',
      Home: 'Pos1',
      End: 'Ende',
      PageUp: 'Bild ↑',
      PageDown: 'Bild ↓',
    },
  },
});
