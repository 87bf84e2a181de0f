import { scaleBand, scaleSqrt } from 'd3-scale';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { matrixAxis, type Confusion, type LabelFigures } from '../../analysis/compare/labels';
import { TERMS } from '../../analysis/compare/terms';
import { textWidth } from '../drawing/text-width';
import { useMessages } from '../shared/messages';
import { messages } from './messages';

const FONT = { family: 'sans', size: 12 } as const;
const GAP = 6;
/** How much of a cell's ground is the series' colour, in percent. More would drown its number. */
const HEAT = [10, 50];
const MOVES: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface Cell extends Confusion {
  readonly row: number;
  readonly column: number;
}

/** The nearest filled cell in a direction. */
function neighbour(
  cells: readonly Cell[],
  from: Cell,
  [down, right]: readonly [number, number],
): Cell | undefined {
  const ahead = ({ row, column }: Cell): number => (row - from.row) * down + (column - from.column) * right;
  const aside = ({ row, column }: Cell): number =>
    Math.abs((row - from.row) * right + (column - from.column) * down);
  const distance = (cell: Cell): number => ahead(cell) + 100 * aside(cell);
  return cells.filter((cell) => ahead(cell) > 0).sort((a, b) => distance(a) - distance(b))[0];
}

function shortCount(count: number): string {
  return count < 10_000 ? String(count) : `${Math.round(count / 1000)}k`;
}

/** One stop for the Tab key; the arrow keys move among its cells. */
export function ConfusionMatrix({
  figures,
  onOpen,
}: {
  figures: LabelFigures;
  onOpen: (cell: Confusion) => void;
}): ReactNode {
  const t = useMessages(messages);
  const { nothing } = useMessages(TERMS);
  const [pointed, setPointed] = useState<Cell>();
  const axis = matrixAxis(figures);
  const names = axis.map((label) => label ?? nothing);
  const cells = figures.confusions
    .map((cell): Cell => ({ ...cell, row: axis.indexOf(cell.wanted), column: axis.indexOf(cell.found) }))
    .filter(({ row, column }) => row >= 0 && column >= 0);
  const worst = cells.find(({ row, column }) => row !== column);

  const isSmall = axis.length <= 12;
  const margin = Math.max(...names.map((name) => textWidth(name, FONT))) + 2 * GAP;
  const [width, height] = isSmall ? [54, 34] : [18.5, 17];
  const top = isSmall ? height : margin;
  const x = scaleBand([...axis.keys()], [margin, margin + width * axis.length]);
  const y = scaleBand([...axis.keys()], [top, top + height * axis.length]);
  const heat = scaleSqrt([0, worst?.count ?? 1], HEAT);

  function onKeyDown(event: KeyboardEvent<SVGGElement>, cell: Cell): void {
    const move = MOVES[event.key];
    if (!move && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (!move) return onOpen(cell);
    const next = neighbour(cells, cell, move);
    if (next) (event.currentTarget.parentElement!.children[cells.indexOf(next)] as SVGGElement).focus();
  }

  return (
    <svg
      className={`matrix ${isSmall ? 'small' : ''}`}
      role="group"
      aria-label={t.matrix}
      width={x.range()[1] + 1}
      height={y.range()[1] + 1}
      onPointerLeave={() => setPointed(undefined)}
    >
      <g aria-hidden>
        {pointed && (
          <path
            className="matrix-guide"
            d={`M0 ${y(pointed.row)}H${x(pointed.column)}V0h${width}V${y(pointed.row)! + height}H0z`}
          />
        )}
        {names.map((name, place) => (
          <g key={place} fontSize={FONT.size}>
            <path
              className="matrix-grid"
              d={`M${margin} ${y(place)! + height}H${x.range()[1]}M${x(place)! + width} ${top}V${y.range()[1]}`}
            />
            <text x={margin - GAP} y={y(place)! + height / 2} textAnchor="end">
              {name}
            </text>
            <text
              transform={`translate(${x(place)! + width / 2} ${isSmall ? top / 2 : top - GAP})${isSmall ? '' : ' rotate(-90)'}`}
              textAnchor={isSmall ? 'middle' : 'start'}
            >
              {name}
            </text>
          </g>
        ))}
      </g>
      <g>
        {cells.map((cell) => {
          const { row, column, count } = cell;
          const label = t.cell(names[row]!, names[column]!, count);
          const text = shortCount(count);
          return (
            <g
              key={`${row} ${column}`}
              className="matrix-cell"
              role="button"
              tabIndex={cell === (worst ?? cells[0]) ? 0 : -1}
              aria-label={label}
              transform={`translate(${x(column)} ${y(row)})`}
              onClick={() => onOpen(cell)}
              onKeyDown={(event) => onKeyDown(event, cell)}
              onPointerEnter={() => setPointed(cell)}
              onFocus={() => setPointed(cell)}
            >
              <title>{label}</title>
              <rect
                {...{ width, height }}
                style={
                  row === column
                    ? undefined
                    : { fill: `color-mix(in srgb, var(--series-2) ${heat(count)}%, var(--surface))` }
                }
              />
              <text
                x={width / 2}
                y={height / 2}
                {...(!isSmall &&
                  text.length > 3 && { textLength: width - 2, lengthAdjust: 'spacingAndGlyphs' })}
              >
                {text}
              </text>
            </g>
          );
        })}
      </g>
    </svg>
  );
}
