import { wavHeader } from '@runthrough/shared';
import { madeOnce, saveFile } from '../media.ts';
import { composeSong, renderSong } from './compose.ts';

const SAMPLE_RATE = 22_050;

export function songFile(song) {
  const samples = Int16Array.from(renderSong(song, SAMPLE_RATE), (level) => 32_000 * level);
  const header = wavHeader({ sampleRate: SAMPLE_RATE, channels: 1 }, samples.byteLength);
  return saveFile('Song.wav', Buffer.concat([header, Buffer.from(samples.buffer)]));
}

/** 120 beats a minute from 1 s on, so that an eight takes 4 s. Its sections begin at 1, 17 and 33 s, and it ends at 49. */
export function evenSongFile() {
  return madeOnce('even song', () =>
    songFile(composeSong(3, { form: 'ABA', bars: 8, beatsABar: 4, bpmAt: () => 120, startSeconds: 1 })),
  );
}
