function listsAlike(a: unknown[], b: unknown[], anyFunction: boolean): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !alike(a[i], b[i], anyFunction)) return false;
  return true;
}

/** With `a[key]`, V8 compiles this for the shapes it has seen and discards the code again on every frame. */
function recordsAlike(a: object, b: object, anyFunction: boolean): boolean {
  if (Object.getPrototypeOf(a) !== Object.prototype || Object.getPrototypeOf(b) !== Object.prototype)
    return false;
  for (const key in a) if (!alike(Reflect.get(a, key), Reflect.get(b, key), anyFunction)) return false;
  for (const key in b) if (!Object.hasOwn(a, key) && Reflect.get(b, key) !== undefined) return false;
  return true;
}

/** Whether two pieces of plain data are equal throughout. Functions count as equal if `anyFunction`. */
export function alike(a: unknown, b: unknown, anyFunction = false): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a === 'function') return anyFunction && typeof b === 'function';
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a)) return Array.isArray(b) && listsAlike(a, b, anyFunction);
  return recordsAlike(a, b, anyFunction);
}
