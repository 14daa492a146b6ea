/** What the loader hands to the app. Its promises never settle if the file is damaged, and the page says so. */
export interface Loader {
  /** The pieces that are unpacked and not yet taken, by name. */
  pieces: Map<string, Uint8Array<ArrayBuffer>>;
  /** Takes a piece, and unpacks all before it. */
  text(name: string): Promise<string>;
  /** Runs one of the app's scripts, once. A chapter needs `common` before it, and `rest` needs them all. */
  run(name: string): Promise<void>;
  /** The canvas's fonts. */
  fonts: Promise<unknown>;
}

/** The build makes each script set `hasRun` first. */
export type AppScript = HTMLScriptElement & { loader: Loader; hasRun?: boolean };

export const { loader } = document.currentScript as AppScript;
