export type { ReelPiece } from './reel.ts';
export * from './stretcher.ts';
