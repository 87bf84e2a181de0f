/** The lines and labels of a picture. A long sentence has hundreds, so they are made of few elements. */
import { memo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Language } from '../shared/messages';
import { featureWords } from './feature-words';
import { fontOf, FURTHEST_LABEL, type Label, type Line } from './geometry';
import { meaningOf } from './meanings';
import { labelPaint, linePaint, type Tone } from './paint';
import { paintClass, type PaintAttributes } from './paint-classes';
import { textWidth } from './text-width';

const FAINT = 0.25;

/** A new layout has new objects for all its shapes, though an edit changes few. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const keys = Object.keys(a) as (keyof object)[];
  return keys.length === Object.keys(b).length && keys.every((key) => isAlike(a[key], b[key]));
}

function painted(attributes: PaintAttributes, standalone: boolean): PaintAttributes {
  return standalone ? attributes : { className: paintClass(attributes) };
}

interface ShapeProps {
  readonly tone: Tone | undefined;
  readonly standalone: boolean;
}

export const LineShape = memo(function LineShape({
  line,
  tone,
  standalone,
}: ShapeProps & { line: Line }): ReactNode {
  const { colour, width, dashes } = linePaint(line, tone);
  const { arrow, path } = line;
  const tip = arrow?.small ? 5.5 : 7;
  const whole = { 'data-part': line.part, opacity: tone === 'faint' ? FAINT : undefined };
  const stroke = painted(
    { fill: 'none', stroke: colour, strokeWidth: width, strokeDasharray: dashes },
    standalone,
  );
  if (!arrow) return <path d={path} {...whole} {...stroke} />;
  return (
    <g {...whole}>
      <path d={path} {...stroke} />
      <path
        d={`M${arrow.x} ${arrow.y}l${-tip / 2} ${arrow.points === 'down' ? -tip : tip}h${tip}z`}
        {...painted({ fill: colour }, standalone)}
      />
    </g>
  );
}, isAlike);

function hoverText({ value }: Label, language: Language): string | undefined {
  if (value?.kind === 'features') return featureWords(value.label, language, 'long');
  if (value?.kind === 'own') return value.label;
  return value && meaningOf(value.kind, value.label, language);
}

export const LabelShape = memo(function LabelShape({
  label,
  tone,
  language,
  standalone,
}: ShapeProps & { label: Label; language: Language }): ReactNode {
  const { box, text, style } = label;
  const font = fontOf(style, label.compact);
  const { colour, ground, border, dashes, italic, weight } = labelPaint(label, tone);
  const [pointedAt, setPointedAt] = useState(false);
  const meaning = (standalone || pointedAt) && hoverText(label, language);
  const lettering = {
    fill: colour,
    fontFamily: `var(--${font.family})`,
    fontSize: font.size,
    fontStyle: italic ? 'italic' : undefined,
    fontWeight: weight,
  };
  return (
    <g
      data-part={label.part}
      data-value={label.value?.kind}
      data-standing={label.standing}
      data-tone={tone}
      // The browser sets a text anew if its own place changes, but not if its group moves.
      transform={`translate(${box.x} ${box.y})`}
      opacity={tone === 'faint' ? FAINT : undefined}
      // The browser looks for a tooltip right after this event.
      onPointerEnter={() => flushSync(() => setPointedAt(true))}
    >
      {meaning && <title>{meaning}</title>}
      {ground !== 'transparent' && (
        <rect
          width={box.width}
          height={box.height}
          rx={label.compact ? 3 : 5}
          {...painted({ fill: ground, stroke: border, strokeDasharray: border && dashes }, standalone)}
        />
      )}
      <text
        x={style === 'field' ? Math.min(box.width / 2, FURTHEST_LABEL) : box.width / 2}
        y={box.height / 2 + font.size * 0.32}
        {...painted(lettering, standalone)}
        // Elsewhere our fonts may be missing, and a wider one must not outgrow its box.
        {...(standalone && { textLength: textWidth(text, font), lengthAdjust: 'spacingAndGlyphs' })}
      >
        {text}
      </text>
    </g>
  );
}, isAlike);
