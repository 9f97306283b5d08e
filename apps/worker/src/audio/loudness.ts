import type { Loudness } from '@runthrough/shared';

/** EBU R128. Mono is played on both speakers, so it is measured as that. Its summary is logged at the level `info`. */
const LOUDNESS_FILTER = 'ebur128=framelog=verbose:peak=sample:dualmono=true';

/** The standard leaves out whatever is as quiet as this. */
const SILENT_LUFS = -70;

/** An ffmpeg output that writes nothing, and logs the loudness of a stream after these filters. */
export function loudnessOutput(stream: string, filters: string[] = []): string[] {
  return ['-v', 'info', '-nostats', '-map', stream, '-af', [...filters, LOUDNESS_FILTER].join(), '-f', 'null', '-'];
}

/** Null for silence, and for a sound that is too short to measure. */
export function loudnessIn(log: string): Loudness | null {
  const summary = log.slice(log.lastIndexOf('Summary:'));
  const integratedLufs = Number(/I:\s+(\S+) LUFS/.exec(summary)?.[1]);
  const peakDbfs = Number(/Peak:\s+(\S+) dBFS/.exec(summary)?.[1]);
  return integratedLufs > SILENT_LUFS && Number.isFinite(peakDbfs) ? { integratedLufs, peakDbfs } : null;
}
