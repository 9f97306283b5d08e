import { fileKeys } from '@runthrough/server';
import { sliceFileRange, type TimeRange } from '@runthrough/shared';
import { copyRange } from '../audio/copy-range.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';

/** A slice has no row: the request that wants it waits for the file. */
export const trackSliceJob: JobHandler<'track-slice'> = {
  run: (context, { trackId, index }) => cut(context, trackId, fileKeys.slice(trackId, index), sliceFileRange(index)),
};

/** A part's download, or the music that a visitor's copy of a published routine is made from. */
export const trackExcerptJob: JobHandler<'track-excerpt'> = {
  run: (context, { trackId, ...range }) => cut(context, trackId, fileKeys.excerpt(trackId, range), range),
};

async function cut(context: JobContext, trackId: string, key: string, range: TimeRange): Promise<void> {
  const track = await context.db.track.findUnique({ where: { id: trackId, status: 'ready' } });
  if (track && !(await context.files.has(key)))
    await copyRange(context, { ...track, key: fileKeys.trackAudio(trackId) }, key, range);
}
