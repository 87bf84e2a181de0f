import type { Screen } from '../shared/screen';

export const screen: Screen = {
  name: 'class',
  title: { en: 'Class', de: 'Unterricht' },
  order: 40,
  load: async () => (await import('./ClassScreen')).ClassScreen,
};
