import { CENTROIDS_PER_SECOND, type Peaks, Series } from '@runthrough/shared';
import { skipToken, useQuery } from '@tanstack/react-query';
import { fetchBytes } from '../api/request.ts';
import { peaksFromFile } from './peaks-file.ts';

/** Everything that draws a sound shares one copy. */
function fileQuery<Data>(url: string | null | undefined, read: (file: ArrayBuffer) => Data) {
  return {
    queryKey: ['waveform', url],
    queryFn: url ? async ({ signal }: { signal: AbortSignal }) => read(await fetchBytes(url, signal)) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    // The file may be on its way back after a clean-up on the server, or the connection may be.
    retry: 8,
  } as const;
}

/** Undefined until the peaks of a track or a recording exist and have arrived. */
export function usePeaks(sound: { peaksUrl: string | null } | undefined): Peaks | undefined {
  return useQuery(peaksQuery(sound?.peaksUrl)).data;
}

export function peaksQuery(url: string | null | undefined) {
  return fileQuery(url, peaksFromFile);
}

export function centroidsQuery(url: string | null | undefined) {
  return fileQuery(url, (file) => new Series(new Uint8Array(file), CENTROIDS_PER_SECOND));
}
