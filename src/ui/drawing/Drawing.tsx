import { memo, type ReactNode, type SVGProps } from 'react';
import type { Language } from '../shared/messages';
import { featureWords } from './feature-words';
import { FONTS, FURTHEST_LABEL, type Label, type Line, type Part } from './geometry';
import type { Layout } from './layout';
import { meaningOf } from './meanings';
import { labelPaint, linePaint, type Highlights, type Tone } from './paint';
import { textWidth } from './text-width';

const FAINT = 0.25;
const NO_HIGHLIGHTS: Highlights = {};

/** A new layout has new objects for all its shapes, though an edit changes few. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const keys = Object.keys(a) as (keyof object)[];
  return keys.length === Object.keys(b).length && keys.every((key) => isAlike(a[key], b[key]));
}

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
}, isAlike);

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

/** Everything but the label's place, so that moving it does not make the browser set its text again. */
const LabelBody = memo(function LabelBody({ label, tone, language, standalone }: LabelProps): ReactNode {
  const { box, text, style } = label;
  const font = FONTS[style];
  const { colour, ground, border, dashes, italic, weight } = labelPaint(label, tone);
  const meaning = hoverText(label, language);
  return (
    <>
      {meaning && <title>{meaning}</title>}
      {!(standalone && ground === 'transparent') && (
        <rect {...box} rx={5} fill={ground} stroke={border} strokeDasharray={border && dashes} />
      )}
      <text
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
    </>
  );
}, isAlike);

const LabelShape = memo(function LabelShape({ label, ...rest }: LabelProps): ReactNode {
  const { x, y, width, height } = label.box;
  const left = label.style === 'field' ? Math.min(width / 2, FURTHEST_LABEL) : width / 2;
  const top = height / 2 + FONTS[label.style].size * 0.32;
  return (
    <g
      data-part={label.part}
      data-value={label.value?.kind}
      data-standing={label.standing}
      data-tone={rest.tone}
      opacity={rest.tone === 'faint' ? FAINT : undefined}
      transform={`translate(${x + left} ${y + top})`}
    >
      <LabelBody {...rest} label={{ ...label, box: { x: -left, y: -top, width, height } }} />
    </g>
  );
}, isAlike);

type ShapesProps = Required<Pick<DrawingProps, 'layout' | 'highlights' | 'language' | 'standalone'>>;

const Shapes = memo(function Shapes({ layout, highlights, language, standalone }: ShapesProps): ReactNode {
  const counts = new Map<string, number>();
  /** A shape keeps its element when others before it come or go. */
  const keyOf = ({ part, style }: Line | Label, kind: string): string => {
    const name = `${kind} ${part} ${style}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${name} ${counts.get(name)}`;
  };
  const shown = ({ part }: { part: Part }): boolean => highlights[part] !== 'hidden';
  return (
    <>
      {layout.lines.map(
        (line) =>
          shown(line) && <LineShape key={keyOf(line, 'line')} line={line} tone={highlights[line.part]} />,
      )}
      {layout.labels.map(
        (label) =>
          shown(label) && (
            <LabelShape
              key={keyOf(label, 'label')}
              {...{ label, language, standalone }}
              tone={highlights[label.part]}
            />
          ),
      )}
    </>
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
  highlights = NO_HIGHLIGHTS,
  language,
  scale = 1,
  standalone = false,
  underlay,
  children,
  ...svg
}: DrawingProps): ReactNode {
  const { width, height } = layout;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${height}`}
      width={width * scale}
      height={height * scale}
      textAnchor="middle"
      // Else the browser makes its fonts anew for each scale, which takes longer than all the rest.
      textRendering="geometricPrecision"
      {...svg}
    >
      {standalone && <rect width={width} height={height} fill="var(--paper)" />}
      {underlay}
      <Shapes {...{ layout, highlights, language, standalone }} />
      {children}
    </svg>
  );
}

/** The part of a drawing that an event's target belongs to. */
export function partAt(target: EventTarget | null): Part | undefined {
  const element = target instanceof Element ? target.closest('[data-part]') : null;
  return (element?.getAttribute('data-part') as Part | null | undefined) ?? undefined;
}
