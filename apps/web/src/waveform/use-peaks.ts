import type { Track } from '@runthrough/shared/api';
import { skipToken, useQuery } from '@tanstack/react-query';
import { fetchBytes } from '../api/request.ts';
import { Peaks } from './peaks.ts';

/** Undefined until the track's peaks exist and have arrived. Everything that draws a track shares one copy. */
export function usePeaks(track: Track | undefined): Peaks | undefined {
  const url = track?.peaksUrl;
  const { data } = useQuery({
    queryKey: ['peaks', url],
    queryFn: url ? async ({ signal }) => Peaks.fromFile(await fetchBytes(url, signal)) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    // The file may be on its way back after a clean-up on the server, or the connection may be.
    retry: 8,
  });
  return data;
}
