import { SAMPLE_RATE, SAMPLE_SONG_SECONDS, sampleSongBlocks } from './synthesizer.ts';

const FRAME_BYTES = 4;

/** The sample song as a WAV file, a piece at a time. */
export function* sampleSongWav(): Generator<Uint8Array> {
  yield wavHeader(SAMPLE_SONG_SECONDS * SAMPLE_RATE * FRAME_BYTES);
  for (const block of sampleSongBlocks()) yield new Uint8Array(block.buffer);
}

function wavHeader(dataBytes: number): Uint8Array {
  const header = new Uint8Array(44);
  const view = new DataView(header.buffer);
  const writeTag = (offset: number, tag: string) => header.set(new TextEncoder().encode(tag), offset);
  writeTag(0, 'RIFF');
  view.setUint32(4, 36 + dataBytes, true);
  writeTag(8, 'WAVEfmt ');
  view.setUint32(16, 16, true); // size of the format chunk
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, 2, true); // channels
  view.setUint32(24, SAMPLE_RATE, true);
  view.setUint32(28, SAMPLE_RATE * FRAME_BYTES, true);
  view.setUint16(32, FRAME_BYTES, true);
  view.setUint16(34, 16, true); // bits a sample
  writeTag(36, 'data');
  view.setUint32(40, dataBytes, true);
  return header;
}
