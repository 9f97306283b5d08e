export const METER_FLOOR_DECIBELS = -54;

/** About 20 dB a second, as on a studio's peak meter. */
const FALL_PER_SECOND = 0.4;
const RMS_SMOOTHING_SECONDS = 0.06;

export interface Level {
  /** Both from 0 (the floor) to 1 (full scale), on a scale of decibels. */
  peak: number;
  rms: number;
}

export const SILENCE: Level = { peak: 0, rms: 0 };

export function levelOf(samples: Float32Array): Level {
  let peak = 0;
  let energy = 0;
  for (const sample of samples) {
    peak = Math.max(peak, Math.abs(sample));
    energy += sample * sample;
  }
  return { peak: meterPosition(peak), rms: meterPosition(Math.sqrt(energy / samples.length)) };
}

/** What a meter shows a little later: peaks jump up and sink slowly, and the average glides. */
export function settle(shown: Level, measured: Level, elapsedSeconds: number): Level {
  return {
    peak: Math.max(measured.peak, shown.peak - FALL_PER_SECOND * elapsedSeconds),
    rms: measured.rms + (shown.rms - measured.rms) * Math.exp(-elapsedSeconds / RMS_SMOOTHING_SECONDS),
  };
}

function meterPosition(amplitude: number): number {
  return Math.min(1, Math.max(0, 1 - (20 * Math.log10(amplitude)) / METER_FLOOR_DECIBELS));
}
