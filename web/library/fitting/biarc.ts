import type { Core } from '../core/core.ts';
import { type Address, type Heap, real, whole } from '../core/heap.ts';
import { putCurve, putPoints } from '../core/marshal.ts';
import { SplinebookError } from '../error.ts';
import type { Curve, Details, KnottedCurve, Point } from '../types.ts';

export interface Arc {
  curve: KnottedCurve;
  /** Of the tangent, anticlockwise, in radians. */
  turn: number;
  /** Positive when it turns left, and 0 for a line. */
  curvature: number;
  center: Point | null;
  length: number;
  /** Unit, at the start and at the end. */
  tangents: Point[];
}

export interface Biarc {
  arcs: Arc[];
  joint: Point;
  /** The angle from the first arc's tangent at the joint to the second's. */
  kink: number;
  /** The part from the start to the end of the circle on which joints are smooth. */
  circle: Arc;
}

export interface BiarcChain {
  arcs: Arc[];
  /** Points (u, distance from C(u) to its biarc). */
  errors: Point[];
  maxError: number;
}

// As in biarc.h.
const [ARC_POINTS, ARC_DOUBLES, CHAIN_SAMPLES, MOST_BIARCS] = [9, 28, 32, 10_000];

function readArc(heap: Heap, address: Address): Arc {
  const points = heap.points(address, ARC_POINTS, 2);
  const [weight, turn, curvature, x, y, length, ...rest] = heap.numbers(address + 16 * ARC_POINTS, 10);
  const knots = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];
  return {
    curve: { degree: 2, points, knots, weights: points.map((_, i) => (i % 2 ? weight : 1)) },
    turn,
    curvature,
    center: Number.isNaN(x) ? null : [x, y],
    length,
    tangents: [rest.slice(0, 2), rest.slice(2)],
  };
}

const readArcs = (heap: Heap, address: Address, count: number): Arc[] =>
  Array.from({ length: count }, (_, i) => readArc(heap, address + 8 * ARC_DOUBLES * i));

function putPlanar(heap: Heap, points: Point[], expected: number): Address {
  const { address, count, dimension } = putPoints(heap, points);
  if (dimension !== 2) throw new SplinebookError('bad-points', 'not-planar', 'a biarc lies in the plane');
  if (count === expected) return address;
  throw new SplinebookError('bad-points', 'point-count', 'a biarc needs two points and two tangents');
}

/** `ends` are the start, the end and the tangent at each. */
export function biarcCalls(core: Core) {
  /** `joint` is any point, or a place on the joint circle, which is 0 at the start and 1 at the end. */
  function biarc(ends: Point[], joint: Point | number = 0.5): Biarc {
    return core((c, heap) => {
      const given = putPlanar(heap, ends, 4);
      const at = Array.isArray(joint) ? putPlanar(heap, [joint], 1) : heap.doubles(2);
      if (!Array.isArray(joint)) heap.check(c.sb_joint_at(given, real(joint), at));
      const [out, kink] = [heap.doubles(3 * ARC_DOUBLES), heap.doubles(1)];
      heap.check(c.sb_joint_circle(given, out));
      heap.check(c.sb_biarc(given, at, out + 8 * ARC_DOUBLES, kink));
      const [circle, ...arcs] = readArcs(heap, out, 3);
      return { arcs, circle, joint: heap.numbers(at, 2), kink: heap.numbers(kink, 1)[0] };
    });
  }

  /** The place on the joint circle that is nearest to a point. */
  function jointPlace(ends: Point[], point: Point): { place: number; distance: number } {
    return core((c, heap) => {
      const out = heap.doubles(2);
      heap.check(c.sb_joint_place(putPlanar(heap, ends, 4), putPlanar(heap, [point], 1), out, out + 8));
      const [place, distance] = heap.numbers(out, 2);
      return { place, distance };
    });
  }

  /** A biarc for each of `count` equal parts of the curve's domain. */
  function biarcChain(curve: Curve, count: number): BiarcChain {
    return core((c, heap) => {
      const { address, dimension } = putCurve(heap, curve);
      const room = Math.max(0, Math.min(whole(count), MOST_BIARCS));
      const rows = room * CHAIN_SAMPLES + 1;
      const [arcs, errors, most] = [2 * room * ARC_DOUBLES, 2 * rows, 1].map((size) => heap.doubles(size));
      const range: Details =
        dimension === 2 && (room < 1 || room < count) ? { least: 1, most: MOST_BIARCS } : {};
      heap.check(c.sb_biarc_chain(address, whole(count), arcs, errors, most), range);
      const [maxError] = heap.numbers(most, 1);
      return { arcs: readArcs(heap, arcs, 2 * count), errors: heap.points(errors, rows, 2), maxError };
    });
  }

  return { biarc, jointPlace, biarcChain };
}
