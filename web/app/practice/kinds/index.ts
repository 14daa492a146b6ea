import { order } from '../../../lessons/order.ts';
import type { Kind } from '../exercise.ts';
import { splineKinds } from './b-splines.ts';
import { bezierKinds } from './bezier.ts';
import { conversionKinds } from './conversions.ts';
import { coonsEnds, joinKinds } from './cubics.ts';
import { curvature } from './curvature.ts';
import { parameters } from './fitting.ts';
import { rationalKinds } from './rational.ts';
import { surfaceKinds } from './surfaces.ts';

export const kinds: Kind[] = [
  ...bezierKinds,
  coonsEnds,
  ...conversionKinds,
  ...joinKinds,
  ...splineKinds,
  ...rationalKinds,
  curvature,
  parameters,
  ...surfaceKinds,
];

export const kindNamed = (id: string | null): Kind | undefined => kinds.find((kind) => kind.id === id);

export const kindsByChapter = Object.entries(order).map(([chapter, ids]) => ({
  chapter,
  kinds: kinds.filter(({ lesson }) => ids.includes(lesson)),
}));

/** For lessons without a kind of their own, where those of their chapter are not the nearest. */
const related: Record<string, string[] | undefined> = {
  bernstein: ['de-casteljau', 'match'],
  ferguson: ['ferguson-bezier', 'bezier-ferguson'],
  nurbs: ['rational', 'de-boor'],
  'parametric-curves': ['derivative', 'curvature'],
  'arc-length': ['derivative', 'parameters'],
  'lagrange-hermite': ['ferguson-bezier', 'parameters'],
  biarcs: ['arc', 'curvature'],
  'nurbs-surface': ['patch', 'rational'],
  'doo-sabin': ['four-point'],
};

/** A lesson's own kinds, or else related ones. */
export function kindsFor(lesson: string): Kind[] {
  const own = kinds.filter((kind) => kind.lesson === lesson);
  if (own.length > 0) return own;
  const neighbours = kindsByChapter.find(({ chapter }) => order[chapter].includes(lesson));
  return related[lesson]?.flatMap((id) => kindNamed(id) ?? []) ?? neighbours?.kinds ?? kinds;
}
