// Stands in for web/library/core/binary.ts in the page, as raw bytes pack much better than base64.
import { loader } from './handover.ts';

export const coreBinary = (): Uint8Array<ArrayBuffer> => loader.pieces.get('core') ?? new Uint8Array();
