import { player } from '../player/app-player.ts';
import { Store } from '../store.ts';
import { tell } from '../ui/toasts.tsx';

/** The address of the recording that is being listened to. Only one thing sounds at a time. */
export const listenedUrl = new Store<string | null>(null);

let audio: HTMLAudioElement | undefined;

/** An element streams it, so a long one is never held decoded. Call it from a tap. */
export function listenTo(url: string, fromSeconds = 0): void {
  if (!audio) {
    audio = new Audio();
    audio.onpause = () => audio?.paused && listenedUrl.set(null);
    player.subscribe(() => player.state.status !== 'paused' && stopListening());
  }
  if (player.state.status !== 'paused') player.pause();
  if (audio.getAttribute('src') !== url || audio.error) audio.src = url;
  audio.currentTime = fromSeconds;
  listenedUrl.set(url);
  audio.play().catch((error: Error) => {
    if (error.name === 'AbortError') return;
    listenedUrl.set(null);
    tell('This recording could not be played. Check your connection, then try again.');
  });
}

export function stopListening(): void {
  audio?.pause();
  if (listenedUrl.state) listenedUrl.set(null);
}

export function listenedSeconds(): number {
  return audio?.currentTime ?? 0;
}
