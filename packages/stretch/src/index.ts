export * from './stretcher.ts';
export type { TapePiece } from './tape.ts';
