import { fileKeys, type RecordingRow, type Services } from '@runthrough/server';
import { cueRangeOf } from '@runthrough/shared';
import type { RecordingAudioQuery } from '@runthrough/shared/api';
import { ensureCached, ensureMade, type MadeFile, stillPreparing } from '../media/made-files.ts';
import { trimOf } from './read-recordings.ts';
import { prepareAgain } from './recordings.ts';

function madeFrom(services: Services, row: RecordingRow, key: string): MadeFile {
  if (row.status !== 'ready') throw stillPreparing();
  return { key, rebuild: () => prepareAgain(services, row) };
}

export function ensurePeaks(services: Services, row: RecordingRow): Promise<string> {
  return ensureMade(services.files, madeFrom(services, row, fileKeys.recordingPeaks(row.id)));
}

/** Returns the key of a recording's audio. A stretch of it is cut when it is first asked for. */
export async function ensureAudio(services: Services, row: RecordingRow, stretch: RecordingAudioQuery['stretch']) {
  const source = madeFrom(services, row, fileKeys.recordingAudio(row.id));
  const whole = { startSeconds: 0, endSeconds: row.durationSeconds ?? 0 };
  const trim = trimOf(row);
  const { startSeconds, endSeconds } = { whole, kept: trim ?? whole, cue: cueRangeOf({ ...row, trim }) }[stretch];
  if (startSeconds === 0 && endSeconds === whole.endSeconds) return ensureMade(services.files, source);

  const key = fileKeys.excerpt(row.id, { startSeconds, endSeconds });
  return ensureCached(services.files, key, source, () =>
    services.queue.add('recording-excerpt', { recordingId: row.id, startSeconds, endSeconds }, key),
  );
}
