import { MAX_LEAD_IN_SECONDS, MAX_RUN_OUT_SECONDS } from '../time/range.ts';

/** The range of each number in a drill. The API refuses what lies outside, and the app's controls stop there. */
export const PLAYER_LIMITS = {
  speedPercent: { min: 25, max: 200 },
  rampStepPercent: { min: 1, max: 50 },
  passes: { min: 1, max: 999 },
  countdownSeconds: { min: 0, max: 20 },
  leadInSeconds: { min: 0, max: MAX_LEAD_IN_SECONDS },
  leadInCounts: { min: 0, max: 16 },
  countInCounts: { min: 0, max: 16 },
  runOutSeconds: { min: 0, max: MAX_RUN_OUT_SECONDS },
  restSeconds: { min: 0, max: 300 },
};

/** The longest file that the worker makes at another speed, measured at that speed. */
export const MAX_STRETCHED_SECONDS = 80;
