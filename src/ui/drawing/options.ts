import type { Sentence } from '../../treebank/sentence';
import type { Language } from '../shared/messages';
import type { Preferences } from '../shared/preferences';
import type { LabelKind } from './meanings';

export const DEFAULT_LAYERS = {
  arcs: true,
  punctuationArcs: true,
  furtherArcs: true,
  tags: true,
  features: true,
  upos: false,
  lemmas: false,
  /** Topological fields, with the clauses that hold them. */
  fields: true,
  /** All other nodes of the tree. */
  phrases: true,
  edgeLabels: true,
  /** The edge label HD, which nearly every node has. */
  headLabels: false,
  /** Off, proposed values look like settled ones. */
  states: true,
};

export type Layers = Readonly<typeof DEFAULT_LAYERS>;

export interface LayoutOptions {
  readonly layers?: Partial<Layers>;
  /** Another analysis of the same words. What it has that differs is drawn beside the sentence's own. */
  readonly rival?: Sentence;
  readonly language?: Language;
  readonly featureStyle?: Preferences['featureStyle'];
  /** Gives the text to show for a label, such as a school term. */
  readonly rename?: (kind: LabelKind, label: string) => string;
}

export interface Settings extends Required<Omit<LayoutOptions, 'rival'>> {
  readonly layers: Layers;
  readonly rival: Sentence | undefined;
}

export function settingsOf(sentence: Sentence, options: LayoutOptions): Settings {
  return {
    layers: { ...DEFAULT_LAYERS, ...options.layers },
    rival: options.rival?.words.length === sentence.words.length ? options.rival : undefined,
    language: options.language ?? 'en',
    featureStyle: options.featureStyle ?? 'cluster',
    rename: options.rename ?? ((_, label) => label),
  };
}
