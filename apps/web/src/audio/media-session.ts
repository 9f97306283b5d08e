import { wavHeader } from '@runthrough/shared';

/** Browsers take anything shorter than five seconds for a sound effect, and give it no controls. */
const CARRIER_SECONDS = 10;
const CARRIER_FORMAT = { sampleRate: 8000, channels: 1 };

let carrier: HTMLAudioElement | undefined;

export interface NowPlaying {
  title: string;
  album: string;
  isPlaying: boolean;
  /** All in track time. */
  position: MediaPositionState;
}

/**
 * Tells the system what is playing. Headset buttons, media keys and notifications only serve a page with a media
 * element that plays, which Web Audio is not, so a silent one plays along. The first call must come from a tap.
 */
export function showNowPlaying(now: NowPlaying | null): void {
  const session = navigator.mediaSession as MediaSession | undefined;
  if (!session) return;
  if (now?.isPlaying) {
    carrier ??= silentLoop();
    // Without it only the remote buttons are lost.
    if (carrier.paused) carrier.play().catch(() => undefined);
  } else {
    carrier?.pause();
  }

  if (now?.title !== session.metadata?.title || now?.album !== session.metadata?.album) {
    session.metadata = now && new MediaMetadata({ title: now.title, artist: now.album, album: now.album });
  }
  if (now) session.playbackState = now.isPlaying ? 'playing' : 'paused';
  else session.playbackState = 'none';
  session.setPositionState?.(now?.position);
}

/** Returns the way to stop answering. */
export function answerMediaButtons(handlers: Partial<Record<MediaSessionAction, MediaSessionActionHandler>>) {
  const setAll = (isAnswering: boolean) => {
    for (const [action, handler] of Object.entries(handlers)) {
      try {
        navigator.mediaSession?.setActionHandler(action as MediaSessionAction, isAnswering ? handler : null);
      } catch {
        // A browser throws for an action that it does not know.
      }
    }
  };
  setAll(true);
  return () => setAll(false);
}

function silentLoop(): HTMLAudioElement {
  const silence = new Int16Array(CARRIER_SECONDS * CARRIER_FORMAT.sampleRate);
  const file = new Blob([wavHeader(CARRIER_FORMAT, silence.byteLength), silence], { type: 'audio/wav' });
  return Object.assign(new Audio(URL.createObjectURL(file)), { loop: true });
}
