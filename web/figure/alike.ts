/** Whether two pieces of plain data are equal throughout. Functions count as equal if `anyFunction`. */
export function alike(a: unknown, b: unknown, anyFunction = false): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a === 'function') return anyFunction && typeof b === 'function';
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!alike(a[i], b[i], anyFunction)) return false;
    return true;
  }
  if (a.constructor !== Object || b.constructor !== Object) return false;
  const these = a as Record<string, unknown>;
  const those = b as Record<string, unknown>;
  for (const key in these) if (!alike(these[key], those[key], anyFunction)) return false;
  for (const key in those) if (!(key in these) && those[key] !== undefined) return false;
  return true;
}
