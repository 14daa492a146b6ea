// What links need of fflate. The page has web/app/loader/deflate.ts in its place.
import { deflateSync, Inflate } from 'fflate';

export const deflate = () => ({ deflateSync, Inflate });
