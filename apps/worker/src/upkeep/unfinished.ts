import { fileKeys, queueRecording, queueTape, queueTrackStep, queueVideo, type Services } from '@runthrough/server';

/**
 * The database is the truth and the queue a hint: every row that is still `processing` gets a job, unless it has one.
 * That takes up whatever a crash, an outage or an emptied queue has dropped.
 */
export async function queueUnfinished({ db, queue, files }: Services): Promise<void> {
  const unfinished = { where: { status: 'processing' }, select: { id: true } } as const;
  for (const { id, durationSeconds } of await db.track.findMany({
    ...unfinished,
    select: { id: true, durationSeconds: true },
  })) {
    const hasWaveform = durationSeconds !== null && (await files.has(fileKeys.peaks(id)));
    await queueTrackStep(queue, hasWaveform ? 'track-audio' : 'track-waveform', id);
  }
  const uncut = { status: 'processing', track: { status: { not: 'processing' } } } as const;
  for (const { id } of await db.part.findMany({ ...unfinished, where: uncut }))
    await queue.add('part-audio', { partId: id }, `part-${id}`);
  for (const { id } of await db.video.findMany(unfinished)) await queueVideo(queue, id);
  for (const { id } of await db.recording.findMany(unfinished)) await queueRecording(queue, id);
  for (const tape of await db.tape.findMany({ ...unfinished, select: { id: true, durationSeconds: true } }))
    await queueTape(queue, tape);
  const uncounted = { status: 'ready', gridStatus: 'processing' } as const;
  for (const { id } of await db.track.findMany({ ...unfinished, where: uncounted }))
    await queueTrackStep(queue, 'track-grid', id);
}
