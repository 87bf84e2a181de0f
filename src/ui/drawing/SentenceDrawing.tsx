import { memo, useMemo, useState, type ReactNode } from 'react';
import { surfaceText, type Sentence } from '../../treebank/sentence';
import { useLanguage, type Language } from '../shared/messages';
import { usePreferences } from '../shared/preferences';
import { describeSentence } from './describe';
import { Drawing, partAt } from './Drawing';
import type { Part } from './geometry';
import { boxOf, layoutSentence } from './layout';
import type { LayoutOptions } from './options';
import type { Highlights } from './paint';
import { Viewport } from './Viewport';

type OwnOptions = Pick<LayoutOptions, 'layers' | 'rival' | 'rename'>;

/** Adds the person's language and feature style. The result keeps its identity while nothing changes. */
export function useLayoutOptions({
  layers,
  rival,
  rename,
}: OwnOptions): LayoutOptions & { language: Language } {
  const language = useLanguage();
  const featureStyle = usePreferences((preferences) => preferences.featureStyle);
  return useMemo(
    () => ({ layers, rival, rename, language, featureStyle }),
    [layers, rival, rename, language, featureStyle],
  );
}

interface TextEquivalentProps {
  readonly sentence: Sentence;
  readonly options: LayoutOptions & { language: Language };
  readonly highlights?: Highlights;
}

export const TextEquivalent = memo(function TextEquivalent({
  sentence,
  options,
  highlights,
}: TextEquivalentProps): ReactNode {
  return (
    <ul className="visually-hidden">
      {describeSentence(sentence, options, highlights).map((line, place) => (
        <li key={place}>{line}</li>
      ))}
    </ul>
  );
});

interface SentenceDrawingProps extends OwnOptions {
  readonly sentence: Sentence;
  readonly highlights?: Highlights;
  /** Scrolled into view. */
  readonly reveal?: Part;
  /** How far a short sentence may grow to fill the width. */
  readonly largestFit?: number;
  readonly onChoose?: (part: Part) => void;
}

/** A sentence's picture in a frame that scrolls and zooms, with its text equivalent. */
export function SentenceDrawing({
  sentence,
  highlights,
  reveal,
  largestFit = 1,
  onChoose,
  ...own
}: SentenceDrawingProps): ReactNode {
  const options = useLayoutOptions(own);
  const layout = useMemo(() => layoutSentence(sentence, options), [sentence, options]);
  const [zoom, setZoom] = useState<number | null>(null);
  return (
    <Viewport
      label={surfaceText(sentence)}
      size={layout}
      reveal={reveal && boxOf(layout, reveal)}
      {...{ zoom, largestFit }}
      wordsOnTop={own.layers?.arcs === false}
      onZoom={setZoom}
    >
      {(scale) => (
        <>
          <Drawing
            {...{ layout, highlights, scale }}
            language={options.language}
            className={onChoose && 'choosable'}
            aria-hidden
            onClick={(event) => {
              const part = partAt(event.target);
              if (part) onChoose?.(part);
            }}
          />
          <TextEquivalent {...{ sentence, options, highlights }} />
        </>
      )}
    </Viewport>
  );
}
