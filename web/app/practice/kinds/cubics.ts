import { curve, line } from '../../../figure/shapes.ts';
import type { Kind } from '../exercise.ts';
import { converted } from './conversions.ts';
import { coonsPolygon, polygon } from './numbers.ts';
import { asVector, bezier, dots, givens, mix, named, polygonShapes, slip } from './parts.ts';

export const coonsEnds: Kind = {
  id: 'coons-ends',
  lesson: 'coons',
  make(random, { sb, f }) {
    const points = coonsPolygon(random, sb);
    const P = named('P', points);
    const ferguson = converted(sb, 'coons', 'ferguson', P);
    return {
      given: givens(f, P),
      questions: [0, 1].flatMap((end) => {
        const middle = mix(sb, `S_${end}`, [P[end], P[end + 2]], [1 / 2, 1 / 2]);
        const median = [P[end + 1], middle];
        const point = mix(sb, `Q_${end}`, median, [2 / 3, 1 / 3], ferguson[end].slips);
        return [{ ...middle, tone: 'violet' as const }, point, asVector(sb, ferguson[end + 2], point.value)];
      }),
      shapes: polygonShapes(P),
      result: curve(bezier(sb.convertCubic('coons', 'bezier', points)), 'ink'),
      state: { points, ends: 'open' },
    };
  },
};

function join(order: 1 | 2): Kind {
  return {
    id: `join-c${order}`,
    lesson: 'continuity',
    make(random, { sb, f }) {
      const left = polygon(random, sb, 4);
      const free = [0, 3, 7, 10].map((step) => [left[3][0] + step, random.whole(0, 4)]);
      const right = sb.enforceJoin(left, free, { order }).points;
      const [P, R] = [named('P', left), named('R', right)];
      const leg = [P[3], P[2]];
      const tangent = mix(
        sb,
        "A'(1)",
        leg,
        [3, -3],
        [slip(sb, 'factor', leg, [1, -1]), slip(sb, 'backwards', leg, [-3, 3])],
      );
      const first = mix(
        sb,
        'R_1',
        leg,
        [2, -1],
        [slip(sb, 'third', leg, [4, -3]), slip(sb, 'turns-back', leg, [0, 1])],
      );
      const apex = { ...mix(sb, 'D', [P[2], P[1]], [2, -1]), tone: 'green' as const };
      const second = mix(sb, 'R_2', [first, apex], [2, -1], [slip(sb, 'mirrored', [P[3], P[1]], [2, -1])]);
      const rest = R.slice(order + 1);
      return {
        given: givens(f, [...P, ...rest]),
        questions: [
          { ...mix(sb, 'R_0', [P[3]], [1]), shapes: false },
          ...(order === 1 ? [asVector(sb, tangent), first] : [first, apex, second]),
        ],
        shapes: [curve(bezier(left), 'ink'), polygonShapes(P), dots(rest)],
        result: [
          order === 2 && line([left[2], apex.value, right[1]], 'green', { dash: 'dashed' }),
          line(right, 'orange'),
          curve(bezier(right), 'orange'),
        ],
        state: { left, right, rule: `C${order}` },
      };
    },
  };
}

const catmullRom: Kind = {
  id: 'catmull-rom',
  lesson: 'cubic-splines',
  make(random, { sb, f }) {
    const points = polygon(random, sb, 4, 3);
    const Q = named('Q', points);
    const tangents = [1, 2].map((i) => {
      const around = [Q[i + 1], Q[i - 1]];
      const slips = [
        slip(sb, 'half', around, [1, -1]),
        slip(sb, 'backwards', around, [-1 / 2, 1 / 2]),
        slip(sb, 'neighbours', [Q[i + 1], Q[i]], [1 / 2, -1 / 2]),
      ];
      return asVector(sb, mix(sb, `Q'_${i}`, around, [1 / 2, -1 / 2], slips), points[i]);
    });
    return {
      given: givens(f, Q),
      questions: [...tangents, ...converted(sb, 'ferguson', 'bezier', [Q[1], Q[2], ...tangents]).slice(1, 3)],
      shapes: dots(Q),
      result: curve(sb.cardinalSpline(points, { doubled: false }).curve, 'ink'),
      state: { points, kind: 'catmull-rom', doubled: false, bezier: true },
    };
  },
};

export const joinKinds = [join(1), join(2), catmullRom];
