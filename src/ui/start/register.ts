import type { Screen } from '../shared/screen';

export const screen: Screen = {
  name: '',
  title: { en: 'Projects', de: 'Projekte' },
  order: 0,
  load: async () => (await import('./StartScreen')).StartScreen,
};
