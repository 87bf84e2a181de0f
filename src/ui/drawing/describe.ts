import { LAYERS, type Sentence } from '../../treebank/sentence';
import { FIELD_LABELS, leavesOf, phrasesOf } from '../../treebank/tree';
import { defineMessages, type Language } from '../shared/messages';
import { featureWords } from './feature-words';
import type { Part } from './geometry';
import { meaningOf, type LabelKind } from './meanings';
import { settingsOf, type LayoutOptions, type Settings } from './options';
import type { Highlights } from './paint';

const messages = defineMessages({
  en: { of: 'of', proposed: 'proposed', rival: 'Other analysis' },
  de: { of: 'zu', proposed: 'vorgeschlagen', rival: 'Andere Analyse' },
});

function nameOf(kind: LabelKind, label: string, { rename, language }: Settings): string {
  const renamed = rename(kind, label);
  return renamed === label ? (meaningOf(kind, label, language) ?? label) : renamed;
}

function valuesOf({ words }: Sentence, index: number, settings: Settings, highlights: Highlights): string {
  const { layers, language } = settings;
  const { tag, features, head, relation } = words[index]!;
  const shown = (part: Part): boolean => highlights[part] !== 'hidden';
  const target = head ? ` ${messages[language].of} ${words[head - 1]?.form ?? head}` : '';
  return [
    layers.tags && shown(`tag:${index}`) && tag && nameOf('tag', tag, settings),
    layers.features && shown(`tag:${index}`) && featureWords(features, language, 'long'),
    layers.arcs && shown(`arc:${index}`) && relation && nameOf('relation', relation, settings) + target,
  ]
    .filter(Boolean)
    .join('; ');
}

/** One word in a line of plain words: "Hund: common noun; nominative, singular; subject of bellt". */
export function describeWord(
  sentence: Sentence,
  index: number,
  options: LayoutOptions,
  highlights: Highlights = {},
): string {
  const settings = settingsOf(sentence, options);
  const t = messages[settings.language];
  const { form, states } = sentence.words[index]!;
  const own = valuesOf(sentence, index, settings, highlights);
  const other = settings.rival && valuesOf(settings.rival, index, settings, highlights);
  const proposed = settings.layers.states && LAYERS.some((layer) => states[layer] === 'proposed');
  return `${form}: ${own}${proposed ? ` (${t.proposed})` : ''}${other && other !== own ? `. ${t.rival}: ${other}` : ''}`;
}

/** What the picture shows, in lines for a screen reader: the words, then the nodes of the tree. */
export function describeSentence(
  sentence: Sentence,
  options: LayoutOptions & { language: Language },
  highlights: Highlights = {},
): string[] {
  const settings = settingsOf(sentence, options);
  const { fields, phrases } = settings.layers;
  const nodes = (sentence.tree ? phrasesOf(sentence.tree) : [])
    .filter(({ label }) => label !== 'VROOT' && (FIELD_LABELS.has(label) ? fields : phrases))
    .map((node) => {
      const forms = leavesOf(node).map((index) => sentence.words[index]?.form);
      return `${nameOf('node', node.label, settings)}: ${forms.join(' ')}`;
    });
  return [...sentence.words.map((_, index) => describeWord(sentence, index, options, highlights)), ...nodes];
}
