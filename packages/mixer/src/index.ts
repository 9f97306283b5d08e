export * from './excerpts.ts';
export type { MixTask } from './thread.ts';
