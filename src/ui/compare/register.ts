import type { Screen } from '../shared/screen';

export const screen: Screen = {
  name: 'compare',
  title: { en: 'Compare', de: 'Vergleichen' },
  order: 30,
  load: async () => (await import('./CompareScreen')).CompareScreen,
};
