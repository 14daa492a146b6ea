// Every lesson, in the order of the course.
import { lessons as built } from '../../build/lessons.ts';
import type { AnyLesson } from '../widgets/lesson.ts';
import { order } from './order.ts';

export const chapters: { id: string; lessons: AnyLesson[] }[] = Object.entries(order)
  .map(([id, ids]) => ({ id, lessons: ids.flatMap((name) => built.filter((lesson) => lesson.id === name)) }))
  .filter((chapter) => chapter.lessons.length > 0);

export const lessons = chapters.flatMap((chapter) => chapter.lessons);
