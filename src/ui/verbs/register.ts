import type { Screen } from '../shared/screen';

export const screen: Screen = {
  name: 'verbs',
  title: { en: 'Verbs', de: 'Verben' },
  order: 45,
  load: async () => (await import('./VerbsScreen')).VerbsScreen,
};
