import type { Screen } from '../shared/screen';

export const screen: Screen = {
  name: 'annotate',
  title: { en: 'Annotate', de: 'Annotieren' },
  order: 10,
  load: async () => (await import('./AnnotateScreen')).AnnotateScreen,
};
