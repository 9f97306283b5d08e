import { isRound, lookOf, type TimeRange } from '@runthrough/shared';
import type { Track } from '@runthrough/shared/api';
import { preferences } from '../accounts/preferences.ts';
import { queryClient } from '../api/query-client.ts';
import { saveFile } from '../ui/save-file.ts';
import { Easel } from './easel.ts';
import type { Tint } from './scene.ts';
import { centroidsQuery, peaksQuery } from './use-peaks.ts';

const WIDE = { width: 800, height: 200, barWidth: 3 };
const SQUARE = { width: 500, height: 500, barWidth: 4 };
const RATIO = 3;

/** Saves a stretch of a track as a PNG with a clear background, in the look that the player has. */
export async function downloadWaveform(title: string, track: Track, view: TimeRange, tints: Tint[]): Promise<void> {
  if (!track.peaksUrl) throw new Error('This song is not ready yet. Try again in a moment.');
  const look = lookOf('player', preferences.state.waveforms);
  const peaks = await queryClient.fetchQuery({ ...peaksQuery(track.peaksUrl), retry: false });
  const isSpectral = look.playedColor === 'spectral' && track.centroidsUrl;
  const centroids = isSpectral ? await queryClient.fetchQuery(centroidsQuery(track.centroidsUrl)) : undefined;

  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.transitionProperty = 'none';
  new Easel(canvas, isRound(look.shape) ? SQUARE : WIDE, look, RATIO).draw({ peaks, centroids, view, tints });
  canvas.remove();
  const image = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!image) throw new Error('This browser could not make the picture.');
  saveFile(image, `${title}.png`);
}
