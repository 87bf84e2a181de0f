import { DEFAULT_LAYERS, type Layers } from '../../drawing/options';
import type { Localised } from '../../shared/messages';
import { setPreferences } from '../../shared/preferences';
import { useDesk, VIEWS } from '../desk';
import type { Scene } from '../scene';
import type { Command, CommandGroup } from './command';

function layerSwitch(layer: keyof Layers, label: Localised): Command {
  const checked = ({ preferences }: Scene): boolean => preferences.layers[layer] ?? DEFAULT_LAYERS[layer];
  return {
    label,
    checked,
    run: (scene) => setPreferences({ layers: { ...scene.preferences.layers, [layer]: !checked(scene) } }),
  };
}

export const viewing: CommandGroup = {
  title: { en: 'View', de: 'Ansicht' },
  menu: 'view',
  commands: {
    nextView: {
      label: { en: 'Drawing, table or source', de: 'Zeichnung, Tabelle oder Quelle' },
      keys: ['v'],
      run: () => useDesk.setState(({ view }) => ({ view: VIEWS[(VIEWS.indexOf(view) + 1) % VIEWS.length] })),
    },
    showList: {
      label: { en: 'Show the list of sentences', de: 'Satzliste zeigen' },
      keys: ['b'],
      checked: () => useDesk.getState().listOpen,
      run: () => useDesk.setState(({ listOpen }) => ({ listOpen: !listOpen })),
    },
    showArcs: layerSwitch('arcs', { en: 'Show arcs', de: 'Kanten zeigen' }),
    showPunctuation: layerSwitch('punctuationArcs', {
      en: 'Show arcs of punctuation',
      de: 'Kanten der Satzzeichen zeigen',
    }),
    showFurtherArcs: layerSwitch('furtherArcs', { en: 'Show further arcs', de: 'Weitere Kanten zeigen' }),
    showFeatures: layerSwitch('features', { en: 'Show features', de: 'Merkmale zeigen' }),
    showLemmas: layerSwitch('lemmas', { en: 'Show lemmas', de: 'Lemmata zeigen' }),
    showUpos: layerSwitch('upos', { en: 'Show UPOS', de: 'UPOS zeigen' }),
    showFields: layerSwitch('fields', { en: 'Show fields', de: 'Felder zeigen' }),
    showPhrases: layerSwitch('phrases', { en: 'Show phrases', de: 'Phrasen zeigen' }),
    showEdgeLabels: layerSwitch('edgeLabels', { en: 'Show edge labels', de: 'Kantenlabels zeigen' }),
    showHeadLabels: layerSwitch('headLabels', { en: 'Show the edge label HD', de: 'Kantenlabel HD zeigen' }),
    showOpinions: {
      label: { en: 'Show second opinions', de: 'Zweitmeinungen zeigen' },
      checked: ({ preferences }) => preferences.secondOpinions,
      run: ({ preferences }) => setPreferences({ secondOpinions: !preferences.secondOpinions }),
    },
    clusters: {
      label: { en: 'Features as clusters (asf)', de: 'Merkmale als Kürzel (asf)' },
      checked: ({ preferences }) => preferences.featureStyle === 'cluster',
      run: ({ preferences }) =>
        setPreferences({ featureStyle: preferences.featureStyle === 'words' ? 'cluster' : 'words' }),
    },
  },
};
