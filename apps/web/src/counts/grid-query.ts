import type { Grid, SharedGrid, Track } from '@runthrough/shared/api';
import { queryOptions, skipToken, useQuery } from '@tanstack/react-query';
import { queryClient } from '../api/query-client.ts';
import { fetchOk, isPassingTrouble } from '../api/request.ts';

/** A visitor's has only the counts. */
export type KnownGrid = SharedGrid & Partial<Grid>;

/** A grid's address changes with each correction. The last one stands in meanwhile, so the counts never blink. */
const lastKnown = new Map<string, KnownGrid>();
const songOf = (url: string) => url.split('?')[0] ?? url;

export function gridQuery(track: Track | undefined) {
  const url = track?.gridUrl;
  return queryOptions<KnownGrid>({
    queryKey: ['grid', url],
    queryFn: url ? async () => remember(url, await (await fetchOk(url)).json()) : skipToken,
    placeholderData: () => (url ? lastKnown.get(songOf(url)) : undefined),
    staleTime: Number.POSITIVE_INFINITY,
    retry: (_, error) => isPassingTrouble(error),
  });
}

/** In any state, with or without a beat. */
export function useGridState(track: Track | undefined): KnownGrid | undefined {
  return useQuery(gridQuery(track)).data;
}

/** Undefined unless the song has counts. */
export function useGrid(track: Track | undefined): KnownGrid | undefined {
  return ifCounted(useGridState(track));
}

/** The same, as far as it has been read already. */
export function knownGrid(track: Track | undefined): KnownGrid | undefined {
  const url = track?.gridUrl;
  return url ? ifCounted(queryClient.getQueryData(gridQuery(track).queryKey) ?? lastKnown.get(songOf(url))) : undefined;
}

export function showGrid(track: Track, grid: Grid): void {
  if (track.gridUrl) queryClient.setQueryData(gridQuery(track).queryKey, remember(track.gridUrl, grid));
}

function remember(url: string, grid: KnownGrid): KnownGrid {
  lastKnown.set(songOf(url), grid);
  return grid;
}

function ifCounted(grid: KnownGrid | undefined): KnownGrid | undefined {
  return grid && grid.beats.length > 0 ? grid : undefined;
}
