// The order of the course. A lesson's id is its folder's name and its route, and never changes.

export const order: Record<string, string[]> = {
  bezier: ['de-casteljau', 'bernstein', 'hodograph', 'degree-elevation'],
  cubics: ['ferguson', 'coons', 'conversions', 'continuity', 'cubic-splines'],
  'b-splines': ['basis', 'knots', 'de-boor', 'knot-insertion'],
  rational: ['rational', 'conics', 'nurbs'],
  geometry: ['parametric-curves', 'arc-length', 'curvature', 'frenet'],
  fitting: ['lagrange-hermite', 'interpolation', 'accuracy', 'approximation', 'biarcs'],
  surfaces: ['coons-patch', 'bezier-surface', 'nurbs-surface', 'four-point', 'doo-sabin'],
};

export function chapterOf(id: string): string | undefined {
  return Object.keys(order).find((chapter) => order[chapter].includes(id));
}
