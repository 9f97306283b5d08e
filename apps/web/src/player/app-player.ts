import { ApiError, fetchBytes, isPassingTrouble } from '../api/request.ts';
import { DecodedAudio } from '../audio/decoded-audio.ts';
import { Player } from '../audio/player.ts';

const RETRY_DELAYS_MS = [300, 1000, 2500];

/** The one player of the whole app. */
export const player = new Player(new DecodedAudio(fetchPatiently));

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
