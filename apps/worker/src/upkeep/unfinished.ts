import type { Services } from '@runthrough/server';
import { queueRecording, queueTape, queueVideo } from '@runthrough/server';

/** The database is the truth and the queue a hint: every row that is still `processing` gets a job. */
export async function queueUnfinished({ db, queue }: Services): Promise<void> {
  const unfinished = { where: { status: 'processing' }, select: { id: true } } as const;
  for (const track of await db.track.findMany(unfinished)) await queue.add('track-waveform', { trackId: track.id });
  for (const part of await db.part.findMany(unfinished)) await queue.add('part-audio', { partId: part.id });
  for (const { id } of await db.video.findMany(unfinished)) await queueVideo(queue, id);
  for (const { id } of await db.recording.findMany(unfinished)) await queueRecording(queue, id);
  for (const { id } of await db.tape.findMany(unfinished)) await queueTape(queue, id);
  const uncounted = { ...unfinished, where: { status: 'ready', gridStatus: 'processing' } } as const;
  for (const track of await db.track.findMany(uncounted)) await queue.add('track-grid', { trackId: track.id });
}
