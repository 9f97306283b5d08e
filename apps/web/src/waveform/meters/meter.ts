// What a level meter shows. Levels are dBFS, where a full-scale square wave is 0 and a sine has an RMS of -3.
import { clamp, decibelsOf, meanSquareOf, peakOf } from '@runthrough/shared';

const METER_FLOOR_DBFS = -60;

/** As on a studio's peak meter. */
const FALL_DECIBELS_PER_SECOND = 20;
const RMS_SMOOTHING_SECONDS = 0.1;
const HOLD_SECONDS = 1.5;
const CLIP_LIGHT_SECONDS = 2;
/** Digits that changed more often could not be read. */
const READING_SECONDS = 0.5;

/** The highest 16-bit sample falls just short of 1. */
const CLIPS_FROM = 0.999;
/** Below the least that 16 bits can hold. */
const SILENT_DBFS = -96;
const SILENCE = Number.NEGATIVE_INFINITY;

/** Of the latest few hundredths of a second of one channel. */
export interface Level {
  peak: number;
  meanSquare: number;
}

export interface Meter {
  peakDbfs: number;
  meanSquare: number;
  hold: { dbfs: number; leftSeconds: number };
  clipLightSeconds: number;
  /** The highest peak and the RMS of the last whole period. */
  reading: { peakDbfs: number; rmsDbfs: number };
  period: { peak: number; energy: number; seconds: number };
}

const NEW_PERIOD = { peak: 0, energy: 0, seconds: 0 };

export const AT_REST: Meter = {
  peakDbfs: SILENCE,
  meanSquare: 0,
  hold: { dbfs: SILENCE, leftSeconds: 0 },
  clipLightSeconds: 0,
  reading: { peakDbfs: SILENCE, rmsDbfs: SILENCE },
  period: NEW_PERIOD,
};

export function levelOf(samples: Float32Array): Level {
  return { peak: peakOf(samples), meanSquare: meanSquareOf(samples) };
}

/** The meter some seconds later: peaks jump up and sink slowly, and the RMS glides. */
export function advance(meter: Meter, { peak, meanSquare }: Level, seconds: number): Meter {
  const peakDbfs = Math.max(dbfsOf(peak), meter.peakDbfs - FALL_DECIBELS_PER_SECOND * seconds);
  const isHeld = peakDbfs < meter.hold.dbfs && meter.hold.leftSeconds > 0;
  const period = {
    peak: Math.max(peak, meter.period.peak),
    energy: meter.period.energy + meanSquare * seconds,
    seconds: meter.period.seconds + seconds,
  };
  const isDue = period.seconds >= READING_SECONDS;
  return {
    peakDbfs,
    meanSquare: meanSquare + (meter.meanSquare - meanSquare) * Math.exp(-seconds / RMS_SMOOTHING_SECONDS),
    hold: isHeld
      ? { dbfs: meter.hold.dbfs, leftSeconds: meter.hold.leftSeconds - seconds }
      : { dbfs: peakDbfs, leftSeconds: peakDbfs >= meter.hold.dbfs ? HOLD_SECONDS : 0 },
    clipLightSeconds: peak >= CLIPS_FROM ? CLIP_LIGHT_SECONDS : Math.max(0, meter.clipLightSeconds - seconds),
    reading: isDue
      ? { peakDbfs: dbfsOf(period.peak), rmsDbfs: rmsDbfsOf(period.energy / period.seconds) }
      : meter.reading,
    period: isDue ? NEW_PERIOD : period,
  };
}

export function rmsDbfsOf(meanSquare: number): number {
  return dbfsOf(Math.sqrt(meanSquare));
}

/** From 0 at the floor to 1 at full scale. */
export function positionOf(dbfs: number): number {
  return clamp(1 - dbfs / METER_FLOOR_DBFS, 0, 1);
}

export function formatDbfs(dbfs: number): string {
  if (dbfs === SILENCE) return '−∞';
  const digits = Math.abs(dbfs).toFixed(1);
  return Number(digits) === 0 ? digits : `${dbfs < 0 ? '−' : '+'}${digits}`;
}

function dbfsOf(amplitude: number): number {
  const dbfs = decibelsOf(amplitude);
  return dbfs < SILENT_DBFS ? SILENCE : dbfs;
}
