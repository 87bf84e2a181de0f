import { memo, type ReactNode, type SVGProps } from 'react';
import type { Language } from '../shared/messages';
import { featureWords } from './feature-words';
import { FONTS, type Label, type Line, type Part } from './geometry';
import type { Layout } from './layout';
import { meaningOf } from './meanings';
import { labelPaint, linePaint, type Highlights, type Tone } from './paint';
import { textWidth } from './text-width';

const FAINT = 0.25;

const LineShape = memo(function LineShape({ line, tone }: { line: Line; tone: Tone | undefined }): ReactNode {
  const { colour, width, dashes } = linePaint(line, tone);
  const { arrow } = line;
  return (
    <g data-part={line.part} opacity={tone === 'faint' ? FAINT : undefined}>
      <path d={line.path} fill="none" stroke={colour} strokeWidth={width} strokeDasharray={dashes} />
      {arrow && (
        <path d={`M${arrow.x} ${arrow.y}l-3.5 ${arrow.points === 'down' ? -7 : 7}h7z`} fill={colour} />
      )}
    </g>
  );
});

interface LabelProps {
  readonly label: Label;
  readonly tone: Tone | undefined;
  readonly language: Language;
  readonly standalone: boolean;
}

function hoverText({ value }: Label, language: Language): string | undefined {
  if (value?.kind === 'features') return featureWords(value.label, language, 'long');
  return value && meaningOf(value.kind, value.label, language);
}

const LabelShape = memo(function LabelShape({ label, tone, language, standalone }: LabelProps): ReactNode {
  const { box, text, style } = label;
  const font = FONTS[style];
  const { colour, ground, border, dashes, italic, weight } = labelPaint(label, tone);
  const meaning = hoverText(label, language);
  return (
    <g
      data-part={label.part}
      data-value={label.value?.kind}
      data-standing={label.standing}
      data-tone={tone}
      opacity={tone === 'faint' ? FAINT : undefined}
    >
      {meaning && <title>{meaning}</title>}
      {!(standalone && ground === 'transparent') && (
        <rect {...box} rx={5} fill={ground} stroke={border} strokeDasharray={border && dashes} />
      )}
      <text
        x={box.x + box.width / 2}
        y={box.y + box.height / 2 + font.size * 0.32}
        fill={colour}
        fontFamily={`var(--${font.family})`}
        fontSize={font.size}
        fontStyle={italic ? 'italic' : undefined}
        fontWeight={weight}
        // Elsewhere our fonts may be missing, and a wider one must not outgrow its box.
        {...(standalone && { textLength: textWidth(text, font), lengthAdjust: 'spacingAndGlyphs' })}
      >
        {text}
      </text>
    </g>
  );
});

export interface DrawingProps extends Omit<SVGProps<SVGSVGElement>, 'scale'> {
  readonly layout: Layout;
  readonly highlights?: Highlights;
  readonly language: Language;
  readonly scale?: number;
  /** For a file: on its own ground, and safe without our fonts. */
  readonly standalone?: boolean;
  /** Drawn beneath the picture, as the children are drawn over it, in the layout's coordinates. */
  readonly underlay?: ReactNode;
}

/** A layout as SVG. It holds no state, so it also renders outside the page. */
export function Drawing({
  layout,
  highlights = {},
  language,
  scale = 1,
  standalone = false,
  underlay,
  children,
  ...svg
}: DrawingProps): ReactNode {
  const { width, height, lines, labels } = layout;
  const shown = ({ part }: { part: Part }): boolean => highlights[part] !== 'hidden';
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${height}`}
      width={width * scale}
      height={height * scale}
      textAnchor="middle"
      {...svg}
    >
      {standalone && <rect width={width} height={height} fill="var(--paper)" />}
      {underlay}
      {lines.map(
        (line, place) => shown(line) && <LineShape key={place} line={line} tone={highlights[line.part]} />,
      )}
      {labels.map(
        (label, place) =>
          shown(label) && (
            <LabelShape key={place} {...{ label, language, standalone }} tone={highlights[label.part]} />
          ),
      )}
      {children}
    </svg>
  );
}

/** The part of a drawing that an event's target belongs to. */
export function partAt(target: EventTarget | null): Part | undefined {
  const element = target instanceof Element ? target.closest('[data-part]') : null;
  return (element?.getAttribute('data-part') as Part | null | undefined) ?? undefined;
}
