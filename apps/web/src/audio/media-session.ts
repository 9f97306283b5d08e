import { wavHeader } from '@runthrough/shared';

/** Browsers take anything shorter than five seconds for a sound effect, and give it no controls. */
const CARRIER_SECONDS = 10;
const CARRIER_FORMAT = { sampleRate: 8000, channels: 1 };

const APP_ARTWORK_URL = '/icons/512.png';

let silence: string | undefined;
let carrier: HTMLAudioElement | undefined;

export interface NowPlaying {
  title: string;
  album: string;
  /** The line under the title. The album when left out. */
  detail?: string;
  artworkUrl?: string;
  isPlaying: boolean;
  position: MediaPositionState;
}

/**
 * Tells the system what is playing. Headset buttons, media keys and notifications only serve a page with a media
 * element that plays, which Web Audio is not, so a silent one plays along. The first call must come from a tap.
 */
export function showNowPlaying(now: NowPlaying | null): void {
  if (!navigator.mediaSession) return;
  if (now?.isPlaying) {
    carrier ??= Object.assign(new Audio(silenceUrl()), { loop: true });
    // Without it only the remote buttons are lost.
    if (carrier.paused) carrier.play().catch(() => undefined);
  } else {
    carrier?.pause();
  }
  describeNowPlaying(now);
}

/** The same for a page that has a media element of its own. */
export function describeNowPlaying(now: NowPlaying | null): void {
  const session = navigator.mediaSession as MediaSession | undefined;
  if (!session) return;
  const { title, album, detail: artist = album, artworkUrl: src = APP_ARTWORK_URL } = now ?? {};
  const shown = session.metadata;
  if (title !== shown?.title || album !== shown?.album || artist !== shown?.artist) {
    const artwork = [{ src, sizes: '512x512', type: 'image/png' }];
    session.metadata = now && new MediaMetadata({ title, artist, album, artwork });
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

export function silenceUrl(): string {
  const samples = new Int16Array(CARRIER_SECONDS * CARRIER_FORMAT.sampleRate);
  silence ??= URL.createObjectURL(
    new Blob([wavHeader(CARRIER_FORMAT, samples.byteLength), samples], { type: 'audio/wav' }),
  );
  return silence;
}
