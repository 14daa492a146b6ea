import { curve, line } from '../../../figure/shapes.ts';
import type { Kind } from '../exercise.ts';
import { drawUntil, times } from './numbers.ts';
import { bezier, dots, givens, mix, named, slip, valuesOf } from './parts.ts';

const patchPoint: Kind = {
  id: 'patch',
  lesson: 'bezier-surface',
  make(random, { sb, f }) {
    const points = times(3, (i) =>
      times(3, (j) => [6 * i, 6 * j, 3 * random.whole(0, 1) + (i === 1 || j === 1 ? 3 : 0)]),
    );
    const [u, v] = drawUntil(
      () => times(2, () => random.pick([1 / 3, 1 / 2, 2 / 3])),
      ([first, second]) => first !== second,
    );
    const net = points.map((row, i) => row.map((value, j) => ({ name: `P_{${i},${j}}`, value })));
    const [alongU, alongV] = [u, v].map((at) => sb.basis(bezier(points[0]), at));
    const rows = net.map((row, i) =>
      mix(sb, `A_${i}`, row, alongV, [
        slip(sb, 'uv', row, alongU),
        slip(sb, 'swapped', row, alongV.toReversed()),
      ]),
    );
    const point = mix(sb, 'S(u, v)', rows, alongU, [
      ['uv', [...sb.evaluateSurface({ degreeU: 2, degreeV: 2, points }, [v], [u])]],
      slip(sb, 'uv', rows, alongV),
      slip(sb, 'swapped', rows, alongU.toReversed()),
    ]);
    return {
      given: [...givens(f, net.flat()), `u ${f.is(u)}`, `v ${f.is(v)}`],
      breaks: [3, 6, 9],
      questions: [...rows, { ...point, tone: 'violet' }],
      spatial: true,
      shapes: [
        points.map((row, i) => [
          line(row, 'blue'),
          line(
            points.map((other) => other[i]),
            'blue',
            { width: 1 },
          ),
        ]),
        dots(net.flat()),
      ],
      result: [line(valuesOf(rows), 'orange'), curve(bezier(valuesOf(rows)), 'orange')],
      state: { view: 'point', points, u, v },
    };
  },
};

const fourPoint: Kind = {
  id: 'four-point',
  lesson: 'four-point',
  make(random, { sb, f }) {
    const points = drawUntil(
      () =>
        [
          [0, 0],
          [0, 2],
          [3, 2],
          [3, 0],
        ].map((corner) => corner.map((start) => 4 * (start + random.whole(0, 1)))),
      (corners) => sb.convexHull(corners).length === 4,
    );
    const P = named('P', points);
    const mask = (w: number): number[] => [-w, 1 / 2 + w, 1 / 2 + w, -w];
    return {
      given: givens(f, P),
      questions: times(4, (i) => {
        const run = times(4, (j) => P[(i + j + 3) % 4]);
        return mix(sb, `Q_${i}`, run, mask(1 / 16), [
          slip(sb, 'midpoint', run, mask(0)),
          slip(sb, 'mask-sign', run, mask(1 / 16).map(Math.abs)),
        ]);
      }),
      shapes: [line(points, 'blue', { closed: true }), dots(P)],
      result: line(sb.subdividePolygon(points, { scheme: 'four-point', closed: true }), 'orange', {
        closed: true,
      }),
      state: { points, closed: true, tension: 1 / 16, rounds: 1, chaikin: false },
    };
  },
};

export const surfaceKinds = [patchPoint, fourPoint];
