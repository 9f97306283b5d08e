import type { Drill, Section } from '@runthrough/shared';

/**
 * Everything is decoded and played at this one rate, whatever the device's. So audio can be decoded before the first
 * tap, and stays good when the context is rebuilt.
 */
export const SAMPLE_RATE = 48_000;

export function toFrames(seconds: number): number {
  return Math.round(seconds * SAMPLE_RATE);
}

export function onGrid(seconds: number): number {
  return toFrames(seconds) / SAMPLE_RATE;
}

/** With every edge on a whole sample, each pass at full speed is the very same whole number of samples. */
export function drillOnGrid<Played extends Section>(drill: Drill<Played>): Drill<Played> {
  return {
    ...drill,
    leadInSeconds: onGrid(drill.leadInSeconds),
    runOutSeconds: onGrid(drill.runOutSeconds),
    restSeconds: onGrid(drill.restSeconds),
    sections: drill.sections.map((section) => ({
      ...section,
      startSeconds: onGrid(section.startSeconds),
      endSeconds: onGrid(section.endSeconds),
      trackSeconds: onGrid(section.trackSeconds),
    })),
  };
}
