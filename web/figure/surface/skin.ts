// What a mesh shape is drawn from: small four-sided facets, with normals from the core.
import type { FacePlanes, Mesh, Point, SurfaceGrid } from '../../library/index.ts';
import { remembering } from '../remember.ts';

export interface Skin {
  /** Three numbers for each vertex. */
  points: Float64Array;
  normals: Float64Array;
  /** Two numbers for each vertex. A fine line runs wherever one of them is whole. */
  rulings: Float32Array;
  /** Four vertices for each facet, anticlockwise about the normal. A triangle repeats its last. */
  facets: Uint32Array;
}

function gridLines(across: number[], along: number[]): Pick<Skin, 'rulings' | 'facets'> {
  const columns = along.length;
  const rulings = new Float32Array(2 * across.length * columns);
  const facets = new Uint32Array(4 * (across.length - 1) * (columns - 1));
  for (let row = 0, at = 0, size = 0; row < across.length; row++) {
    for (let column = 0; column < columns; column++, at++) {
      rulings[2 * at] = across[row];
      rulings[2 * at + 1] = along[column];
      if (row + 1 === across.length || column + 1 === columns) continue;
      facets[size++] = at;
      facets[size++] = at + columns;
      facets[size++] = at + columns + 1;
      facets[size++] = at + 1;
    }
  }
  return { rulings, facets };
}

const knownLines = remembering<ReturnType<typeof gridLines>>(4);

/** `across` and `along` give the ruling of each row and column. */
export function gridSkin({ points, normals }: SurfaceGrid, across: number[], along: number[]): Skin {
  const { rulings, facets } = knownLines([across, along], () => gridLines(across, along));
  return { points, normals, rulings, facets };
}

function splitFacets(all: Uint32Array, rows: boolean[], columns: boolean[]): Uint32Array[] {
  const parts: number[][] = [[], []];
  for (let at = 0; at < all.length; at += 4) {
    const isInside = rows[Math.floor(all[at] / columns.length)] && columns[all[at] % columns.length];
    parts[isInside ? 0 : 1].push(all[at], all[at + 1], all[at + 2], all[at + 3]);
  }
  return parts.map((part) => Uint32Array.from(part));
}

const knownParts = remembering<Uint32Array[]>(4);

/** A grid's skin in two: the facets that begin in both a chosen row and a chosen column, and the rest. */
export function gridParts(skin: Skin, rows: boolean[], columns: boolean[]): Skin[] {
  const parts = knownParts([rows, columns], () => splitFacets(skin.facets, rows, columns));
  return parts.map((facets) => ({ ...skin, facets }));
}

/**
 * Flat faces with their edges ruled. `centres` and `normals` hold three numbers for each face; one that
 * is not four-sided becomes a fan about its centre.
 */
export function faceSkin({ vertices, faces }: Mesh, { centres, normals }: FacePlanes): Skin {
  const count = faces.reduce((sum, { length }) => sum + (length === 4 ? 1 : length), 0);
  const skin = {
    points: new Float64Array(12 * count),
    normals: new Float64Array(12 * count),
    rulings: new Float32Array(8 * count),
    facets: new Uint32Array(4 * count),
  };
  let next = 0;
  function put(point: Point, face: number, across: number, along: number): void {
    for (let axis = 0; axis < 3; axis++) {
      skin.points[3 * next + axis] = point[axis] ?? 0;
      skin.normals[3 * next + axis] = normals[3 * face + axis];
    }
    skin.rulings[2 * next] = across;
    skin.rulings[2 * next + 1] = along;
    skin.facets[next] = next++;
  }
  for (const [index, face] of faces.entries()) {
    if (face.length === 4) {
      for (let k = 0; k < 4; k++) put(vertices[face[k]], index, Number(k === 1 || k === 2), Number(k > 1));
      continue;
    }
    const centre = [...centres.subarray(3 * index, 3 * index + 3)];
    face.forEach((vertex, k) => {
      put(vertices[vertex], index, 0, 0.5);
      put(vertices[face[(k + 1) % face.length]], index, 0, 0.5);
      put(centre, index, 0.5, 0.5);
      put(centre, index, 0.5, 0.5);
    });
  }
  return skin;
}
