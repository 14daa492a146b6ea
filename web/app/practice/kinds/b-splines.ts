import { curve, line } from '../../../figure/shapes.ts';
import { seriesTone } from '../../../figure/tones.ts';
import type { KnottedCurve, Splinebook } from '../../../library/index.ts';
import type { Formatter } from '../../../widgets/numbers/format.ts';
import type { Exercise, Kind, Named, Question, Slip } from '../exercise.ts';
import type { Random } from '../random.ts';
import { drawUntil, isTidy, polygon, rising, times } from './numbers.ts';
import { cut, givens, named, type PointQuestion, polygonShapes, scalar, slip, valuesOf } from './parts.ts';

type Placed = KnottedCurve & { u: number };

/** A clamped spline of three spans on whole knots, and a whole u inside one of them. */
function splineAt(
  random: Random,
  sb: Splinebook,
  degree: number,
  isGood: (drawn: Placed) => boolean,
): Placed {
  function draw(): Placed {
    const values = rising(random, 5, 2);
    const [u] = values.splice(random.pick([1, 2, 2, 3]), 1);
    const knots = [...times(degree, () => 0), ...values, ...times(degree, () => values[3])];
    return { degree, knots, u, points: polygon(random, sb, degree + 3, random.whole(2, 3)) };
  }
  return drawUntil(draw, isGood);
}

function knotGivens(f: Formatter, { degree, knots }: KnottedCurve): string[] {
  const names = ['u_0', '\\dots', `u_{${knots.length - 1}}`].join(f.language === 'cs' ? ';' : ',');
  return [`p = ${degree}`, `(${names}) = ${f.list(knots)}`];
}

const splineGivens = (f: Formatter, spline: Placed): Pick<Exercise, 'given' | 'breaks'> => ({
  given: [...knotGivens(f, spline), `u = ${spline.u}`, ...givens(f, named('P', spline.points))],
  breaks: [3],
});

function spanQuestion({ knots, u }: Placed, k: number): Question {
  return {
    name: 'k',
    value: k,
    working: {
      rule: 'u_k \\le u < u_{k+1}',
      filled: `u_{${k}} = ${knots[k]} \\le ${u} < ${knots[k + 1]} = u_{${k + 1}}`,
    },
    slips: [
      ['span', k + 1],
      ['span', k - 1],
    ],
  };
}

/** One round of cuts: for each leg of `before`, its ratio and then its point. The first has the index `first`. */
function cuts(
  sb: Splinebook,
  { degree, knots, u }: Placed,
  { before, first, round, alphas }: { before: Named[]; first: number; round: number; alphas: number[] },
  names: (index: number) => [alpha: string, point: string],
): [Question, PointQuestion][] {
  return alphas.map((alpha, j) => {
    const i = first + j;
    const [alphaName, pointName] = names(i);
    const last = i + degree - round + 1;
    const rule = `\\frac{u - u_{${i}}}{u_{${last}} - u_{${i}}}`;
    const filled = `\\frac{${u} - ${knots[i]}}{${knots[last]} - ${knots[i]}}`;
    const neighbours = alphas.filter((_, other) => Math.abs(other - j) === 1);
    const leg = before.slice(j, j + 2);
    const point = cut(sb, pointName, leg, alpha, 'alpha');
    point.slips.push(...neighbours.map((other) => slip(sb, 'index', leg, [1 - other, other])));
    const slips = [['alpha', 1 - alpha] as Slip, ...neighbours.map((other): Slip => ['index', other])];
    return [scalar(alphaName, alpha, rule, filled, slips), { ...point, tone: seriesTone(round) }];
  });
}

const basis: Kind = {
  id: 'basis',
  lesson: 'basis',
  make(random, { sb, f }) {
    const spline = splineAt(random, sb, 2, () => true);
    const { knots, u } = spline;
    const k = sb.deBoor(spline, u).span;
    const index = random.pick([k - 2, k - 1, k - 1, k]);
    const termsOf = (i: number, d: number) => sb.basisTerms(knots.slice(i, i + d + 2), u);
    function question(i: number, d: number): Question {
      const { value, factors, parents } = termsOf(i, d);
      const rules = [
        `\\frac{u - u_{${i}}}{u_{${i + d}} - u_{${i}}} N_{${i},${d - 1}}`,
        `\\frac{u_{${i + d + 1}} - u}{u_{${i + d + 1}} - u_{${i + 1}}} N_{${i + 1},${d - 1}}`,
      ];
      const used = [0, 1].filter((side) => parents[side] > 0);
      return scalar(
        `N_{${i},${d}}`,
        value,
        used.map((side) => rules[side]).join(' + '),
        used.map((side) => `${f.number(factors[side])} \\cdot ${f.number(parents[side])}`).join(' + '),
        [i - 1, i + 1]
          .filter((other) => other >= k - d && other <= k)
          .map((other) => ['index', termsOf(other, d).value]),
      );
    }
    const linear = [index, index + 1].filter((i) => i === k - 1 || i === k);
    return {
      given: [...knotGivens(f, spline), `u = ${u}`, `i = ${index}`],
      questions: [spanQuestion(spline, k), ...linear.map((i) => question(i, 1)), question(index, 2)],
      state: { degree: 2, knots, index, u, view: 'recurrence' },
    };
  },
};

const domain: Kind = {
  id: 'domain',
  lesson: 'knots',
  make(random, { sb, f }) {
    function draw() {
      const degree = random.whole(2, 4);
      const [copies, spans] = [random.whole(1, degree), random.whole(2, 3)];
      const distinct = rising(random, 2 * degree + spans + 1, 2);
      const place = degree + random.whole(1, spans - 1);
      const knots = distinct.toSpliced(place, 1, ...times(copies, () => distinct[place]));
      const spline = { degree, knots, points: polygon(random, sb, knots.length - degree - 1, 2) };
      return {
        spline,
        copies,
        u: knots[place],
        order: sb.spanJoint(spline, place - 1, place + copies - 1).continuity,
      };
    }
    // Some polygons are smoother at the knot than it guarantees.
    const { spline, copies, u, order } = drawUntil(
      draw,
      (drawn) => drawn.order === drawn.spline.degree - drawn.copies,
    );
    const { degree, knots, points } = spline;
    const [m, n] = [knots.length - 1, points.length - 1];
    const end = (name: string, value: number, rule: string, index: number, outer: number): Question =>
      scalar(name, value, rule, `u_{${index}}`, [
        ['all-knots', knots[outer]],
        ['index', knots[index - 1]],
        ['index', knots[index + 1]],
      ]);
    const [from, to] = sb.domain(spline);
    return {
      given: [...knotGivens(f, spline), `u = ${u}`],
      questions: [
        scalar('n', n, 'm - p - 1', `${m} - ${degree} - 1`, [['count', n + 1]]),
        end('a', from, 'u_p', degree, 0),
        end('b', to, 'u_{n+1}', n + 1, m),
        scalar('s', copies, `\\#\\{i : u_i = ${u}\\}`),
        scalar('k', order, 'p - s', `${degree} - ${copies}`, [['multiplicity', degree - 1]]),
      ],
      state: { ...spline, u, closed: false, centroid: false },
    };
  },
};

function deBoor(id: string, degree: number): Kind {
  return {
    id,
    lesson: 'de-boor',
    make(random, { sb, f }) {
      const spline = splineAt(random, sb, degree, (drawn) =>
        isTidy(sb.deBoor(drawn, drawn.u).levels.flat(2), 3 * degree),
      );
      const { span, alphas } = sb.deBoor(spline, spline.u);
      const P = named('P', spline.points);
      let before = P.slice(span - degree, span + 1);
      const rounds = times(degree, (r) => {
        const round = r + 1;
        const pairs = cuts(
          sb,
          spline,
          { before, first: span - degree + round, round, alphas: alphas[r] },
          (i) => [`\\alpha_{${i}}^{${round}}`, round === degree ? 'C(u)' : `P_{${i}}^{${round}}`],
        );
        before = pairs.map(([, point]) => point);
        return { questions: pairs.flat(), shapes: line(valuesOf(before), seriesTone(round)) };
      });
      return {
        ...splineGivens(f, spline),
        questions: [spanQuestion(spline, span), ...rounds.flatMap(({ questions }) => questions)],
        shapes: polygonShapes(P),
        result: [curve(spline, 'ink'), rounds.map(({ shapes }) => shapes)],
        state: spline,
      };
    },
  };
}

const insertion: Kind = {
  id: 'insertion',
  lesson: 'knot-insertion',
  make(random, { sb, f }) {
    const spline = splineAt(random, sb, 3, (drawn) =>
      isTidy(sb.insertKnot(drawn, drawn.u).curve.points.flat(), 4),
    );
    const inserted = sb.insertKnot(spline, spline.u);
    const [{ span, first, alphas }] = inserted.steps;
    const P = named('P', spline.points);
    const pairs = cuts(sb, spline, { before: P.slice(first - 1), first, round: 1, alphas }, (i) => [
      `\\alpha_{${i}}`,
      `P_{${i}}^{1}`,
    ]);
    return {
      ...splineGivens(f, spline),
      questions: [spanQuestion(spline, span), ...pairs.flat()],
      shapes: polygonShapes(P),
      result: [curve(spline, 'ink'), line(inserted.curve.points, 'orange')],
      state: { ...spline, task: 'insert', times: 1 },
    };
  },
};

export const splineKinds = [basis, domain, deBoor('de-boor', 2), deBoor('de-boor-cubic', 3), insertion];
