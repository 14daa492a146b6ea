// The page opens on a figure, and its other code arrives afterwards: the chapters one by one, then the rest.
import { signal } from '@preact/signals';
import type { AnyLesson } from '../widgets/lesson.ts';
import type { Rest } from './rest.ts';

export const arrived: { lessons: AnyLesson[]; rest?: Rest } = { lessons: [] };

/** Set once everything is there, with every text and the typesetter. */
export const rest = signal<Rest | undefined>(undefined);
