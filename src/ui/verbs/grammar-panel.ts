import type { GrammarPanel } from '../grammar/panels';

export const panel: GrammarPanel = {
  name: 'chart',
  title: { en: 'Chart', de: 'Chart' },
  load: async () => (await import('./ChartPanel')).ChartPanel,
};
