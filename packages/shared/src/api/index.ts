export * from './accounts.ts';
export * from './common.ts';
export * from './events.ts';
export * from './moves.ts';
export * from './parts.ts';
export * from './player.ts';
export * from './routines.ts';
export * from './tracks.ts';
