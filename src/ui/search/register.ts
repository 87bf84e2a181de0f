import type { Screen } from '../shared/screen';

export const screen: Screen = {
  name: 'search',
  title: { en: 'Search', de: 'Suchen' },
  order: 20,
  load: async () => (await import('./SearchScreen')).SearchScreen,
  prepare: async () => (await import('./session')).expectSearch(),
};
