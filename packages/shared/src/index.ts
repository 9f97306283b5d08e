// Nothing here imports zod, so the browser can use it cheaply. Schemas live in `@runthrough/shared/api`.

export * from './default-titles.ts';
export * from './file-size.ts';
export * from './folder-tree.ts';
export * from './part-colors.ts';
export * from './preferences.ts';
export * from './readiness.ts';
export * from './search-text.ts';
export * from './starter-sets.ts';
export * from './text-limits.ts';
export * from './time/audible.ts';
export * from './time/clamp.ts';
export * from './time/clock-text.ts';
export * from './time/range.ts';
export * from './time/shift.ts';
export * from './time/slices.ts';
export * from './timeline/cursor.ts';
export * from './timeline/drill.ts';
export * from './timeline/player-limits.ts';
export * from './timeline/tick-sounds.ts';
export * from './timeline/timeline.ts';
export * from './trash-days.ts';
export * from './wav.ts';
