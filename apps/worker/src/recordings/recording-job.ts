import { fileKeys, type Prisma, type RecordingRow } from '@runthrough/server';
import { copyRange } from '../audio/copy-range.ts';
import { encodePlayable } from '../audio/encode-playable.ts';
import { writePeaks } from '../audio/write-peaks.ts';
import { failureMessage } from '../failure-message.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';
import { findSpeech } from './find-speech.ts';

/** Makes a recording playable, and finds the speech in it. Whatever happens, its original is kept. */
export const recordingJob: JobHandler<'recording'> = {
  async run(context, { recordingId: id }) {
    const { db, files } = context;
    const recording = await db.recording.findUnique({ where: { id, status: 'processing' } });
    if (!recording) return;
    const durationSeconds = await files.write(fileKeys.recordingPeaks(id), (path) =>
      writePeaks(context, recording, path),
    );
    const sound = { ...recording, durationSeconds };
    const loudness = await files.write(fileKeys.recordingAudio(id), (path) => encodePlayable(context, sound, path));
    const speech = (await findSpeech(context, sound)).map((stretch) => ({ ...stretch }));
    await save(context, recording, { ...loudness, durationSeconds, speech, status: 'ready', errorMessage: null });
  },

  async giveUp(context, { recordingId: id }, error) {
    const recording = await context.db.recording.findUnique({ where: { id } });
    if (!recording) return context.files.remove(...fileKeys.wholeRecording(id));
    if (recording.status !== 'processing') return;
    const errorMessage = (await context.files.has(fileKeys.original(id)))
      ? failureMessage(error)
      : 'The recorded file is no longer on the server.';
    await save(context, recording, { status: 'failed', errorMessage });
  },
};

async function save(context: JobContext, recording: RecordingRow, data: Prisma.RecordingUpdateManyMutationInput) {
  const { id, routineId } = recording;
  const { count } = await context.db.recording.updateMany({ where: { id }, data });
  if (count === 0) await context.files.remove(...fileKeys.wholeRecording(id));
  else if (routineId) await context.events.publish(routineId);
}

/** What a trim keeps. It has no row: the request that wants it waits for the file. */
export const recordingExcerptJob: JobHandler<'recording-excerpt'> = {
  async run(context, { recordingId: id, ...range }) {
    const recording = await context.db.recording.findUnique({ where: { id, status: 'ready' } });
    const key = fileKeys.excerpt(id, range);
    if (recording && !(await context.files.has(key)))
      await copyRange(context, { ...recording, key: fileKeys.recordingAudio(id) }, key, range);
  },
};
