export { cleanUp } from './upkeep/clean-up.ts';
export { recover } from './upkeep/recover.ts';
export { trimCache } from './upkeep/trim-cache.ts';
export { startWorker } from './worker.ts';
