import { fileKeys, type RecordingRow, type Services } from '@runthrough/server';
import { cueRangeOf } from '@runthrough/shared';
import type { RecordingAudioQuery } from '@runthrough/shared/api';
import { awaitFile } from '../media/await-file.ts';
import { stillPreparing } from '../media/send-media.ts';
import { trimOf } from './read-recordings.ts';
import { prepareAgain } from './recordings.ts';

/** Returns the key of a file that is made from a recording. One that has vanished is made again. */
export async function ensureMade(services: Services, row: RecordingRow, key: string): Promise<string> {
  if (row.status !== 'ready') throw stillPreparing();
  if (await services.files.has(key)) return key;
  await prepareAgain(services, row);
  throw stillPreparing();
}

/** Returns the key of a recording's audio. A stretch of it is cut when it is first asked for. */
export async function ensureAudio(services: Services, row: RecordingRow, stretch: RecordingAudioQuery['stretch']) {
  const wholeKey = await ensureMade(services, row, fileKeys.recordingAudio(row.id));
  const whole = { startSeconds: 0, endSeconds: row.durationSeconds ?? 0 };
  const trim = trimOf(row);
  const { startSeconds, endSeconds } = { whole, kept: trim ?? whole, cue: cueRangeOf({ ...row, trim }) }[stretch];
  if (startSeconds === 0 && endSeconds === whole.endSeconds) return wholeKey;

  const key = fileKeys.excerpt(row.id, { startSeconds, endSeconds });
  if (await services.files.has(key)) return key;
  await services.queue.add('recording-excerpt', { recordingId: row.id, startSeconds, endSeconds }, key);
  return awaitFile(services.files, key);
}
