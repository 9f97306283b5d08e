import type { TimeRange } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { ApiError, fetchBytes, isPassingTrouble } from '../api/request.ts';
import { DecodedAudio } from '../audio/decoded-audio.ts';
import type { PlayableSection } from '../audio/pieces.ts';
import { Player } from '../audio/player.ts';

const RETRY_DELAYS_MS = [300, 1000, 2500];

/** The one player of the whole app. */
export const player = new Player(new DecodedAudio(fetchPatiently));

export function sectionOfTrack(id: string, range: TimeRange, track: Track): PlayableSection {
  return {
    id,
    trackId: track.id,
    trackSeconds: track.durationSeconds ?? range.endSeconds,
    startSeconds: range.startSeconds,
    endSeconds: range.endSeconds,
    source: track.slicesUrl ? { clip: null, slicesUrl: track.slicesUrl } : null,
  };
}

export function sectionOfPart(part: Part, track: Track): PlayableSection {
  const section = sectionOfTrack(part.id, part, track);
  const { audioUrl: url, audioStartSeconds: startSeconds, audioEndSeconds: endSeconds } = part;
  if (!section.source || url === null || startSeconds === null || endSeconds === null) return section;
  return { ...section, source: { ...section.source, clip: { url, startSeconds, endSeconds } } };
}

/** Audio is fetched well before it is due, which leaves time to ride out a hiccup in the Wi-Fi. */
async function fetchPatiently(url: string): Promise<ArrayBuffer> {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return await fetchBytes(url);
    } catch (error) {
      if (!isPassingTrouble(error) && !(error instanceof ApiError && error.code === 'not-ready')) throw error;
      await new Promise((resolve) => setTimeout(resolve, delayMs));
    }
  }
  return fetchBytes(url);
}
