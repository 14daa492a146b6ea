// What is past a limit should be refused at once, not after the work that the limit is there to prevent.
import { load, SplinebookError } from '../../../dist/splinebook.mjs';
import { crowds } from '../../library/files/crowded.ts';
import { duration, judged, table } from '../report.ts';
import { scatteredPoints } from './inputs.ts';
import { timeOf } from './timing.ts';

const LARGE_BYTES = 20e6;
const MOST_MS = 1000;

function refusalTime(work: () => unknown): string {
  const ms = timeOf(() => {
    try {
      work();
    } catch (error) {
      if (error instanceof SplinebookError && error.code === 'too-large') return;
      throw error;
    }
    throw new Error('Input past a limit was accepted.');
  });
  return judged(duration(ms), ms <= MOST_MS);
}

export async function measureLimits(): Promise<void> {
  const sb = await load();
  const reading = (text: string): string => {
    const bytes = Buffer.from(text);
    return refusalTime(() => sb.read(bytes));
  };
  const fileRow = table('Refusing a file', ['Too many', 'One past the limit', '20 MB']);
  for (const { name, limit, text } of crowds) {
    const least = text(limit + 1);
    fileRow(name, reading(least), reading(text(Math.ceil(((limit + 1) * LARGE_BYTES) / least.length))));
  }

  const crowd = scatteredPoints(1_000_001, 1);
  const [half, line] = [crowd.slice(0, 500_002), { degree: 1, points: crowd.slice(0, 2) }];
  const [bytes, us] = [new Uint8Array(25_000_001), new Float64Array(10_000_001)];
  const mesh = { vertices: half, faces: new Array<number[]>(2_500_001).fill([0, 1, 2]) };
  const callRow = table('Refusing a call', ['Too many', 'One past the limit']);
  for (const [name, work] of Object.entries({
    Bytes: () => sb.read(bytes),
    Points: () => sb.interpolate(crowd),
    'Points after refining': () => sb.refine({ degree: 1, points: half }),
    'Points of a net': () => sb.validateSurface({ degreeU: 1, degreeV: 1, points: [half, half] }),
    'Entries of a band': () => sb.interpolate(half, { degree: 19 }),
    Rows: () => sb.evaluate(line, us),
    Chords: () => sb.tessellate({ degree: 3, points: crowd.slice(0, 4) }, 1e-13),
    Faces: () => sb.subdivideMesh(mesh, 'catmull-clark'),
    'Segments of a trace': () => sb.traceFormula('(t, sin(100000 t))', [0, 10]),
  }))
    callRow(name, refusalTime(work));
}
