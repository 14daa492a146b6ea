import { curve } from '../../../figure/shapes.ts';
import type { Point } from '../../../library/index.ts';
import type { Kind } from '../exercise.ts';
import { drawUntil, isTidy, polygon } from './numbers.ts';
import { asVector, bezier, givens, mix, named, polygonShapes, scalar, slip } from './parts.ts';

const rationalPoint: Kind = {
  id: 'rational',
  lesson: 'rational',
  make(random, { sb, f }) {
    const { t, ...arc } = drawUntil(
      () => ({
        ...bezier(polygon(random, sb, 3, 3)),
        weights: [random.whole(1, 2), random.whole(2, 4), random.whole(1, 3)],
        t: random.pick([1 / 3, 1 / 2, 2 / 3]),
      }),
      (drawn) => new Set(drawn.weights).size > 1 && isTidy(sb.deCasteljau(drawn, drawn.t).point, 7),
    );
    const { points, weights } = arc;
    const P = named('P', points);
    const plain = sb.basis(bezier(points), t);
    const liftedAt = (at: number): Point => sb.deCasteljau(sb.lift(arc), at).point;
    const [[x, y, w], mirrored] = [liftedAt(t), liftedAt(1 - t)];
    const products = (of: (i: number) => string): string =>
      plain.map((b, i) => `${f.number(b)} \\cdot ${weights[i]}${of(i)}`).join(' + ');
    const numerator = asVector(sb, {
      name: 'A',
      value: [x, y],
      working: { rule: 'A = \\sum B_i w_i P_i', filled: products((i) => f.point(points[i])) },
      slips: [slip(sb, 'weights', P, plain), ['swapped', mirrored.slice(0, 2)]],
    });
    return {
      given: [...givens(f, P), ...weights.map((weight, i) => `w_${i} = ${weight}`), `t ${f.is(t)}`],
      breaks: [3],
      questions: [
        scalar(
          'W',
          w,
          '\\sum B_i w_i',
          products(() => ''),
          [
            ['swapped', mirrored[2]],
            ['weights', 1],
          ],
        ),
        numerator,
        mix(
          sb,
          'C(t)',
          [numerator],
          [1 / w],
          [
            slip(sb, 'weights', P, plain),
            slip(
              sb,
              'weights',
              P,
              plain.map((b) => b / w),
            ),
            ['not-divided', [x, y]],
            ['swapped', sb.deCasteljau(arc, 1 - t).point],
          ],
        ),
      ],
      shapes: polygonShapes(P),
      result: curve(arc, 'ink'),
      state: { view: 'lift', points, weights, t },
    };
  },
};

/** Half the chord, and the height of P₁ above it. */
const TRIANGLES = [
  [3, 4],
  [4, 3],
  [6, 8],
  [8, 6],
  [5, 12],
  [12, 5],
  [3, 3],
  [5, 5],
];

const circularArc: Kind = {
  id: 'arc',
  lesson: 'conics',
  make(random, { sb, f }) {
    const [half, height] = random.pick(TRIANGLES);
    const [x, y, side] = [random.whole(-3, 3), random.whole(-2, 2), random.pick([1, -1])];
    const triangle = (a: number, h: number): Point[] => [
      [x, y],
      [x + a, y + side * h],
      [x + 2 * a, y],
    ];
    const points = triangle(half, height);
    const { legs, circleWeight: w } = sb.conic(bezier(points));
    const arc = { ...bezier(points), weights: [1, w, 1] };
    const leg = f.relation(legs[0]) === '=' ? f.number(legs[0]) : `${half}\\sqrt{2}`;
    return {
      given: givens(f, named('P', points)),
      questions: [
        scalar('l', legs[0], '|P_0P_1|', `\\sqrt{${half}^2 + ${height}^2}`),
        scalar('w', w, '\\frac{|P_0P_2|}{2l}', `\\frac{${2 * half}}{2 \\cdot ${leg}}`, [
          ['cosine', sb.conic(bezier(triangle(height, half))).circleWeight],
          ['half', 2 * w],
        ]),
        scalar(
          'r',
          sb.conic(arc).radius ?? 0,
          'l\\,\\frac{w}{\\sqrt{1 - w^2}}',
          `\\frac{${leg} \\cdot ${half}}{${height}}`,
        ),
      ],
      shapes: polygonShapes(named('P', points)),
      result: curve(arc, 'ink'),
      state: { view: 'arc', points, w },
    };
  },
};

export const rationalKinds = [rationalPoint, circularArc];
