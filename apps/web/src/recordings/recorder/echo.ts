/** For a Bluetooth speaker's delay, and a hall's ring. */
const DYING_AWAY_MS = 600;

/** Plays a take back with its pitch kept. Resolves when the room is quiet again, or it is called off. */
export async function playBack(wav: Blob, speedPercent: number, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return;
  const url = URL.createObjectURL(wav);
  const audio = new Audio(url);
  audio.defaultPlaybackRate = audio.playbackRate = speedPercent / 100;
  try {
    await new Promise((resolve, reject) => {
      signal.addEventListener('abort', resolve);
      audio.onended = () => setTimeout(resolve, DYING_AWAY_MS);
      audio.onerror = reject;
      audio.play().catch(reject);
    });
  } catch {
    throw new Error('The browser would not play you back. Allow sound for this site, then try again.');
  } finally {
    audio.pause();
    URL.revokeObjectURL(url);
  }
}
