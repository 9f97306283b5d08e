// Starting ffprobe takes a fifth of the wait for a waveform. Most uploads say all that is needed in their first bytes.
import { open } from 'node:fs/promises';
import type { AudioSource } from './choose-audio.ts';
import { id3TagBytes } from './content-offset.ts';

const WINDOW_BYTES = 16_384;
const FRAMES_TO_AGREE = 8;

const MP3_RATES = [44_100, 48_000, 32_000];
const MP3_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MP3_FRAME_SAMPLES = 1152;

type Found = Pick<AudioSource, 'sampleRate' | 'channels' | 'claimedSeconds'>;

/** Describes an ordinary MP3 or WAV file. It is null at the least doubt, and then ffprobe is asked. */
export async function plainAudioIn(path: string): Promise<AudioSource | null> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    async function windowAt(position: number): Promise<Buffer> {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(WINDOW_BYTES), 0, WINDOW_BYTES, position);
      return buffer.subarray(0, bytesRead);
    }
    const head = await windowAt(0);
    const tagBytes = id3TagBytes(head);
    const found = wavIn(head, size) ?? mp3In(tagBytes > 0 ? await windowAt(tagBytes) : head, size - tagBytes);
    return found && { ...found, streamIndex: 0, channelLayout: found.channels === 1 ? 'mono' : 'stereo' };
  } finally {
    await file.close();
  }
}

/** 16-bit samples in one or two channels, which fill the file after a simple header. */
function wavIn(head: Buffer, size: number): Found | null {
  const text = (at: number, length: number) => head.toString('latin1', at, at + length);
  if (head.length < 48 || text(0, 4) !== 'RIFF' || text(8, 14) !== 'WAVEfmt \x10\0\0\0\x01\0') return null;
  const [channels, sampleRate] = [head.readUInt16LE(22), head.readUInt32LE(24)];
  const dataAt = text(36, 4) === 'LIST' ? 44 + head.readUInt32LE(40) : 36;
  const isPlain =
    [1, 2].includes(channels) &&
    sampleRate >= 8000 &&
    sampleRate <= 192_000 &&
    head.readUInt16LE(32) === 2 * channels &&
    head.readUInt16LE(34) === 16 &&
    dataAt + 12 <= head.length &&
    text(dataAt, 4) === 'data' &&
    head.readUInt32LE(dataAt + 4) === size - dataAt - 8;
  return isPlain ? { sampleRate, channels, claimedSeconds: (size - dataAt - 8) / (2 * channels * sampleRate) } : null;
}

/** MPEG-1 Layer III frames, each beginning where the last one ends. */
function mp3In(window: Buffer, size: number): Found | null {
  const first = frameAt(window, 0);
  if (!first) return null;
  let at = 0;
  for (let count = 0; count < FRAMES_TO_AGREE; count++) {
    const frame = frameAt(window, at);
    if (frame?.sampleRate !== first.sampleRate || frame.channels !== first.channels) return null;
    at += frame.bytes;
  }
  // With a variable bit rate, the first frame holds a tag that counts the others.
  const tagAt = first.channels === 1 ? 21 : 36;
  const isCounted =
    /^(Xing|Info)/.test(window.toString('latin1', tagAt, tagAt + 4)) && window.readUInt32BE(tagAt + 4) & 1;
  const frames = isCounted ? window.readUInt32BE(tagAt + 8) : (size * FRAMES_TO_AGREE) / at;
  const { sampleRate, channels } = first;
  return { sampleRate, channels, claimedSeconds: (frames * MP3_FRAME_SAMPLES) / sampleRate };
}

function frameAt(window: Buffer, at: number) {
  if (at + 4 > window.length) return undefined;
  const header = window.readUInt32BE(at);
  const [kilobits, sampleRate] = [MP3_KILOBITS[(header >> 12) & 15], MP3_RATES[(header >> 10) & 3]];
  if (header >>> 17 !== 0x7ffd || !kilobits || !sampleRate) return undefined;
  const bytes = Math.floor((MP3_FRAME_SAMPLES * 125 * kilobits) / sampleRate) + ((header >> 9) & 1);
  return { bytes, sampleRate, channels: ((header >> 6) & 3) === 3 ? 1 : 2 };
}
