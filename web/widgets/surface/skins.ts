// Chooses where the core samples a surface for drawing.
import type { Range } from '../../figure/panel.ts';
import { remembering } from '../../figure/remember.ts';
import { spaced } from '../../figure/shapes.ts';
import { gridParts, gridSkin, type Skin } from '../../figure/surface/skin.ts';
import type { KnottedSurface, Splinebook, SurfaceGrid } from '../../library/index.ts';
import { knotGroups } from '../geometry/knot-ruler.ts';

/** The parameters along one direction, and the ruling at each. */
export interface Samples {
  at: number[];
  rulings: number[];
}

/** About so many cells along each direction. Zebra stripes and surfaces that go right round need most. */
export const CELLS = { small: 8, coarse: 24, usual: 32, fine: 40 };

/** A surface of low degree bends too little to show the facets of a coarser skin. */
export const cellsFor = (...degrees: number[]): number =>
  Math.max(...degrees) <= 3 ? CELLS.coarse : CELLS.usual;

/** [0, `end`], ruled in eighths. */
function unitSamples(cells: number, end = 1): Samples {
  const rulings = spaced(0, cells, cells).map((cell) => (8 * Math.min(cell, end * cells)) / cells);
  return { at: rulings.map((ruling) => ruling / 8), rulings };
}

/** The domain, ruled at the knots. Where the surface may crease, it is sampled on both sides. */
function knotSamples(knots: number[], degree: number, cells: number): Samples {
  const breaks = knotGroups(knots).filter(
    ({ value }) => value >= knots[degree] && value <= knots[knots.length - 1 - degree],
  );
  const each = Math.ceil(cells / (breaks.length - 1));
  const samples: Samples = { at: [breaks[0].value], rulings: [0] };
  breaks.slice(1).forEach(({ value, count }, span) => {
    const from = breaks[span].value;
    const at = spaced(from, value, each).slice(1);
    if (count >= degree) at.splice(-1, 0, value - 1e-9 * (value - from));
    samples.at.push(...at);
    samples.rulings.push(...at.map((_, k) => span + Math.min(1, (k + 1) / each)));
  });
  return samples;
}

/** Makes the fine and the coarse version when each is first asked for. */
function byDetail<Made>(make: (coarse: boolean) => Made): (coarse: boolean) => Made {
  const made: Made[] = [];
  return (coarse) => {
    made[Number(coarse)] ??= make(coarse);
    return made[Number(coarse)];
  };
}

const patches = remembering<(coarse: boolean) => Skin>(12);

/** The skin of a patch over [0, 1] × [0, `end`]. `patch` is all the data that `sample` uses. */
export function patchSkin(
  patch: unknown,
  sample: (us: number[], vs: number[]) => SurfaceGrid,
  { end = 1, cells = CELLS.usual } = {},
): (coarse: boolean) => Skin {
  const make = (coarse: boolean): Skin => {
    const count = coarse ? Math.min(cells, CELLS.coarse) : cells;
    const us = unitSamples(count);
    const vs = end === 1 ? us : unitSamples(count, end);
    return gridSkin(sample(us.at, vs.at), us.rulings, vs.rulings);
  };
  return patches([patch, end, cells], () => byDetail(make));
}

type SkinMaker = (coarse: boolean) => Skin;

export interface SplineSkins {
  whole: SkinMaker;
  /** The part over a rectangle of parameters, and the rest. A range that is left out is the whole domain. */
  split(within: { u?: Range; v?: Range }): [inside: SkinMaker, outside: SkinMaker];
}

const inRange = ({ at }: Samples, range?: Range): boolean[] =>
  at.map((value) => !range || (range[0] <= value && value < range[1]));

const splines = remembering<(coarse: boolean) => { us: Samples; vs: Samples; skin: Skin }>(2);

/** Samples a surface once, refusing it at once if need be. */
export function splineSkins(sb: Splinebook, surface: KnottedSurface, cells = CELLS.usual): SplineSkins {
  const sampled = splines([surface, cells], () =>
    byDetail((coarse) => {
      const us = knotSamples(surface.knotsU, surface.degreeU, coarse ? CELLS.coarse : cells);
      const vs = knotSamples(surface.knotsV, surface.degreeV, coarse ? CELLS.coarse : cells);
      return { us, vs, skin: gridSkin(sb.sampleSurface(surface, us.at, vs.at), us.rulings, vs.rulings) };
    }),
  );
  sampled(false);
  return {
    whole: (coarse) => sampled(coarse).skin,
    split({ u, v }) {
      const parts = byDetail((coarse) => {
        const { us, vs, skin } = sampled(coarse);
        return gridParts(skin, inRange(us, u), inRange(vs, v));
      });
      return [(coarse) => parts(coarse)[0], (coarse) => parts(coarse)[1]];
    },
  };
}
