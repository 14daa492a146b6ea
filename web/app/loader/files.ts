// Stands in for web/library/files/index.ts in the page's library. The readers are a third of its
// code, so they come with the rest of the app.
import type { Core } from '../../library/core/core.ts';

export const loaded: { core?: Core } = {};

export function filesCalls(core: Core): object {
  loaded.core = core;
  return {};
}
