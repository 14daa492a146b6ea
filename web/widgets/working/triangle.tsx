// The triangular scheme of a recurrence: each cell comes from the two to its left.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useSize } from '../../figure/use-size.ts';
import type { Formatter } from '../numbers/format.ts';
import { Tex } from '../text/formula.tsx';
import type { Cell } from './blocks.ts';
import { Value, valueWidth } from './value.tsx';

// In ems, so that the font size scales the whole triangle.
const [CELL_HEIGHT, ROW, GAP, PADDING] = [2, 2.6, 2.3, 0.9];
const SMALLEST_FONT = 12;

function Edges({
  cell,
  from,
  x,
  y,
  f,
}: {
  cell: Cell;
  from: number;
  x: number;
  y: number;
  f: Formatter;
}): JSX.Element {
  const edges = [-1, 1].map((side, i) => (
    <g key={side} class={cell.current ? `current tone-${cell.tone}` : undefined}>
      <line x1={from} y1={y + (side * ROW) / 2} x2={x} y2={y} />
      {cell.current && cell.ratios && (
        <text x={from + 0.55} y={y + side * 1.42 + 0.28}>
          {f.text(cell.ratios[i])}
        </text>
      )}
    </g>
  ));
  return <>{edges}</>;
}

export function Triangle({ columns, f }: { columns: Cell[][]; f: Formatter }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame)?.width ?? 420;
  const widths = columns.map(
    (cells) => PADDING + Math.max(2.4, ...cells.map(({ value }) => valueWidth(value, f))),
  );
  const lefts = widths.map((_, r) => widths.slice(0, r).reduce((sum, width) => sum + width + GAP, 0));
  const [width, height] = [
    lefts[columns.length - 1] + widths[columns.length - 1],
    (columns[0].length - 1) * ROW + CELL_HEIGHT,
  ];
  const fontSize = Math.max(
    SMALLEST_FONT,
    Math.min(Math.max(18, room / 26), (room - 4) / width, (0.55 * room) / height),
  );
  const placed = columns.flatMap((cells, r) =>
    cells.map((cell, i) => ({
      cell,
      r,
      key: `${r} ${i}`,
      x: lefts[r],
      y: (i + r / 2) * ROW + CELL_HEIGHT / 2,
    })),
  );
  const current = placed.find(({ cell }) => cell.current);
  const [currentX, currentY] = current ? [current.x * fontSize, current.y * fontSize] : [0, 0];

  // Follows the step, not every drag; after the frame, when it forces no layout.
  useEffect(() => frame.current?.scrollTo(currentX - room / 2, currentY - 130), [current?.key]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <div class="triangle" ref={frame} tabIndex={0}>
      <div style={`font-size:${fontSize}px;width:${width}em;height:${height}em`}>
        <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
          {placed.map(
            ({ cell, r, key, x, y }) =>
              r > 0 && <Edges key={key} cell={cell} from={x - GAP} x={x} y={y} f={f} />,
          )}
        </svg>
        {placed.map(({ cell, r, key, x, y }) => (
          <div
            key={key}
            class={
              cell.known
                ? `cell tone-${cell.tone}${cell.tag ? ` tag-${cell.tag}` : ''}${cell.current ? ' current' : ''}`
                : 'cell unknown'
            }
            style={`left:${x}em;top:${y - CELL_HEIGHT / 2}em;width:${widths[r]}em;height:${CELL_HEIGHT}em`}
          >
            {cell.known ? <Value value={cell.value} f={f} /> : <Tex tex={cell.name} />}
          </div>
        ))}
      </div>
    </div>
  );
}
