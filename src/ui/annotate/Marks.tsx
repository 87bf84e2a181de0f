/** What the annotation screen draws under and over a sentence's picture. */
import type { ReactNode } from 'react';
import { spanOf } from '../../treebank/tree';
import type { Problem } from '../../treebank/validation/problem';
import { nodePart, type Box, type Part } from '../drawing/geometry';
import { boxOf, type Layout } from '../drawing/layout';
import { wordBoxes, type Drop } from './dragging';
import { selectedPart, type Scene } from './scene';

function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** Around all the labels of a part. */
function labelBox(layout: Layout, part: Part): Box | undefined {
  const boxes = layout.labels
    .filter((label) => label.part === part && label.standing !== 'further')
    .map(({ box }) => box);
  if (boxes.length === 0) return undefined;
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

interface MarksProps {
  readonly scene: Scene;
  readonly layout: Layout;
}

/** The cells of the words, which take the pointer and show the selection, and the glow of the selected arc. */
export function Underlay({ scene, layout }: MarksProps): ReactNode {
  const { kind, span, index } = scene;
  const isSelected = (part: Part): boolean => {
    const word = Number(part.slice('word:'.length));
    return kind === 'word'
      ? part.startsWith('word:') && word >= span.start && word < span.end
      : part === selectedPart(scene);
  };
  return (
    <>
      {layout.cells.map(({ part, box }) => (
        <rect
          key={part}
          className="cell"
          data-part={part}
          data-selected={isSelected(part)}
          {...grown(box, 1)}
          rx={7}
        />
      ))}
      {layout.lines.map(({ part, path, style }, place) =>
        style === 'arc' ? (
          <path
            key={place}
            className="arc-grip"
            data-part={part}
            data-selected={kind === 'word' && part === `arc:${index}`}
            d={path}
          />
        ) : null,
      )}
    </>
  );
}

/** A ring round the selected node, with a handle at each of its boundaries. */
function NodeHandles({ scene, layout }: MarksProps): ReactNode {
  const box = boxOf(layout, selectedPart(scene));
  const words = wordBoxes(layout);
  const { start, end } = spanOf(scene.node!);
  const [first, last] = [words[start], words[end - 1]];
  if (!box || !first || !last) return null;
  const edges = { start: first.x - 3, end: last.x + last.width + 3 };
  return (
    <>
      <rect className="ring" {...grown(box, 2)} rx={7} />
      {Object.entries(edges).map(([grip, x]) => (
        <rect
          key={grip}
          className="handle"
          data-grip={grip}
          x={x - 3}
          y={box.y}
          width={6}
          height={box.height}
          rx={3}
        />
      ))}
    </>
  );
}

/** What letting go, or Enter, would do. */
function Preview({ drop, layout }: { drop: Drop; layout: Layout }): ReactNode {
  const words = wordBoxes(layout);
  if (drop.kind === 'move')
    return <rect className="preview" {...grown(boxOf(layout, nodePart(drop.parent))!, 3)} rx={7} />;
  if (drop.kind === 'resize') {
    const [first, last] = [words[drop.span.start]!, words[drop.span.end - 1]!];
    return (
      <rect className="preview" {...grown({ ...first, width: last.x + last.width - first.x }, 2)} rx={7} />
    );
  }
  const [dependent, head] = [words[drop.index]!, words[drop.head - 1]];
  const [to, y] = [dependent.x + dependent.width / 2, dependent.y];
  const from = head ? head.x + head.width / 2 : to;
  const top = head ? Math.max(y - 30 - Math.abs(to - from) / 5, -y / 4) : 0;
  return (
    <g className="preview">
      {head && <rect {...grown(head, 1)} rx={7} />}
      <path
        d={`${head ? `M${from} ${y}C${from} ${top} ${to} ${top} ${to} ${y - 4}` : `M${to} 0V${y - 4}`}M${to - 5} ${y - 11}l5 9l5 -9`}
      />
    </g>
  );
}

interface OverlayProps extends MarksProps {
  readonly problems: readonly Problem[];
  readonly drop: Drop | undefined;
  readonly numbered: boolean;
}

export function Overlay({ scene, layout, problems, drop, numbered }: OverlayProps): ReactNode {
  const words = wordBoxes(layout);
  const warned = new Set(problems.flatMap((problem) => problem.words.slice(0, 1)));
  return (
    <g className="overlay">
      {scene.analysis?.changed.map((part) => {
        const box = labelBox(layout, part);
        return (
          box && (
            <rect
              key={`${scene.analysis!.serial} ${part}`}
              className="changed"
              data-changed={part}
              {...grown(box, 1)}
              rx={6}
            />
          )
        );
      })}
      {[...warned].map((index) => {
        const box = labelBox(layout, `word:${index}`);
        return (
          box && (
            <path
              key={index}
              className="warned"
              d={`M${box.x + 3} ${box.y + box.height - 2}${'q1.5 -3 3 0t3 0'.repeat(Math.max(1, (box.width - 6) / 6))}`}
            />
          )
        );
      })}
      {scene.node && <NodeHandles {...{ scene, layout }} />}
      {drop && <Preview {...{ drop, layout }} />}
      {numbered &&
        words.map(({ x, y, width, height }, index) => (
          <g key={index} className="word-number" transform={`translate(${x + width / 2} ${y + height + 6})`}>
            <rect x={-11} y={-8} width={22} height={16} rx={8} />
            <text y={4}>{index + 1}</text>
          </g>
        ))}
    </g>
  );
}
