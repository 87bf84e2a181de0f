import type { ComponentType } from 'react';
import type { Sentence } from '../../treebank/sentence';
import type { Localised } from '../shared/messages';
import { onDemand } from '../shared/on-demand';

export interface PanelProps {
  /** The sentence that the person is trying out, if there is one. */
  readonly sentence: Sentence | undefined;
}

/** A folder of src/ui adds a tab to the Grammar screen by exporting one of these as `panel` from its `grammar-panel.ts`. */
export interface GrammarPanel {
  /** The second part of its address: `#/grammar/chart`. */
  readonly name: string;
  readonly title: Localised;
  readonly load: () => Promise<ComponentType<PanelProps>>;
}

export const PANELS = Object.values(
  import.meta.glob<GrammarPanel>('../*/grammar-panel.ts', { eager: true, import: 'panel' }),
).map((panel) => ({ ...panel, Content: onDemand(panel.load) }));
