// The parameters among the knots, and the span that is to blame for a singular system.
import { words } from '../../../figure/label-text.ts';
import type { Panel } from '../../../figure/panel.ts';
import { dot, label, line, type Shapes } from '../../../figure/shapes.ts';
import { plainRuler, RULER_TOP, shadedBand, uprights } from '../../../widgets/fitting/plain-ruler.ts';
import { knotRuler } from '../../../widgets/geometry/knot-ruler.ts';
import type { Context } from '../../../widgets/lesson.ts';
import { FEW } from './constructions.ts';
import type { Solved, Stage, State } from './state.ts';

function emptySpanShapes({ t }: Context, { curve, emptySpan, isShaky }: Solved): Shapes {
  if (!isShaky || emptySpan === undefined) return false;
  const [from, to] = curve.knots.slice(emptySpan);
  return [
    shadedBand([from, to], [0, RULER_TOP], 'red', 0.14),
    label([(from + to) / 2, 1], words(t.plain('no-data')), 'red', { side: 'centre', size: 14 }),
  ];
}

/** With `entries`, each parameter also shows its row of the matrix. */
function namedParameters({ parameters, equations, state }: Solved, entries: boolean): Shapes {
  const hasEndRows = state.ends !== 'none' && state.ends !== 'closed';
  const dataRows = equations.filter((_, i) => !hasEndRows || (i !== 1 && i !== equations.length - 2));
  return parameters.map((h, i) => [
    line(uprights([h], 0, 1), 'pink', { width: 1, dash: 'dotted' }),
    dot([h, 0], 'pink', { radius: 4.5 }),
    label([h, RULER_TOP], `h_{${i}}`, 'pink', { side: 'centre', size: 15 }),
    entries && dataRows[i]?.values.map((value) => value > 0 && dot([h, value], 'blue', { radius: 3.5 })),
  ]);
}

export function ruler(context: Context, solved: Solved, step: number): Panel<State> {
  const { curve, parameters, stages, failure, sources } = solved;
  const has = (stage: Stage): boolean => step === 0 || step > stages.indexOf(stage);
  const blamed = has('parameters') && has('knots') && emptySpanShapes(context, solved);
  if (parameters.length > FEW) {
    return plainRuler(context, has('parameters') ? parameters : [], has('knots') ? curve.knots : [], blamed);
  }
  const shapes = [blamed, has('parameters') && namedParameters(solved, stages[step - 1] === 'system')];
  if (!has('knots')) return plainRuler(context, [], [], shapes);
  const weights = has('weights') && !curve.weights?.includes(0) ? curve.weights : undefined;
  const isDead = (i: number): boolean =>
    failure?.reason === 'span-without-data' && sources[i] === solved.weakest;
  // The system is read off the graphs, so they get the names of its columns. A closed curve repeats them.
  const nameOf = (i: number): string | undefined =>
    stages[step - 1] === 'system' ? `${weights ? 'R' : 'N'}_{${i % solved.equations.length}}` : undefined;
  return knotRuler(context, {
    curve: { ...curve, weights },
    shapes,
    graph: (i) => (isDead(i) ? { tone: 'red', name: `N_{${i}}` } : { name: nameOf(i) }),
  });
}
