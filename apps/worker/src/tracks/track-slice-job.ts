import { fileKeys } from '@runthrough/server';
import { sliceFileRange } from '@runthrough/shared';
import type { JobHandler } from '../job-handler.ts';
import { copyRange } from './copy-range.ts';

/** A slice has no row: the request that wants it waits for the file. */
export const trackSliceJob: JobHandler<'track-slice'> = {
  async run(context, { trackId, index }) {
    const key = fileKeys.slice(trackId, index);
    const track = await context.db.track.findUnique({ where: { id: trackId, status: 'ready' } });
    if (track && !(await context.files.has(key))) await copyRange(context, track, key, sliceFileRange(index));
  },
};
