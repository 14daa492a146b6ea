// All that the first figure can do without. Nothing that main.tsx imports may import these.
import type { JSX } from 'preact';
import { filesCalls } from '../library/files/index.ts';
import type { Splinebook } from '../library/index.ts';
import { arrived } from './arrivals.ts';
import { FileDrop } from './import/file-drop.tsx';
import { LecturePage } from './lecture/lecture-page.tsx';
import { Actions } from './lesson/actions.tsx';
import { Reading } from './lesson/reading.tsx';
import { loaded } from './loader/files.ts';
import { readLateTexts } from './loader/texts.ts';
import { Contents, ContentsPage } from './pages/contents.tsx';
import type { PageProps } from './pages/page.ts';
import { PracticePage } from './practice/practice-page.tsx';
import { Presentation } from './present/presentation.tsx';
import { SavedWorkPage } from './saved/saved-work.tsx';
import { GlossaryPage } from './search/glossary.tsx';
import { StudioPage } from './studio/studio-page.tsx';
import { WorksheetPage } from './worksheet/worksheet-page.tsx';

const pages = new Map<string, (props: PageProps) => JSX.Element>([
  ['contents', ContentsPage],
  ['glossary', GlossaryPage],
  ['lecture', LecturePage],
  ['practice', PracticePage],
  ['worksheet', WorksheetPage],
  ['studio', StudioPage],
  ['saved', SavedWorkPage],
]);

function addFileCalls(sb: Splinebook): void {
  if (loaded.core) Object.assign(sb, filesCalls(loaded.core));
}

const parts = { addFileCalls, pages, Actions, Contents, ContentsPage, FileDrop, Presentation, Reading };
export type Rest = typeof parts;

readLateTexts();
arrived.rest = parts;
