export type Range = readonly [number, number];

export const clamp = (value: number, [low, high]: Range): number => Math.max(low, Math.min(high, value));

/** From the least to the greatest. */
export const rangeOf = (values: number[]): Range => [Math.min(...values), Math.max(...values)];
