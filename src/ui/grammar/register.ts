import type { Screen } from '../shared/screen';

export const screen: Screen = {
  name: 'grammar',
  title: { en: 'Grammar', de: 'Grammatik' },
  order: 50,
  load: async () => (await import('./GrammarScreen')).GrammarScreen,
};
