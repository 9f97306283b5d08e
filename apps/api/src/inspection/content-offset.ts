import { open } from 'node:fs/promises';

const ID3_HEADER_BYTES = 10;
const MOST_TAGS = 8;
const WINDOW_BYTES = 64 * 1024;

/** Any padding, then the first bytes of FLAC, WAV, AIFF, Ogg, MP4, Monkey's Audio, WavPack, TTA or raw AAC. */
const NOT_MP3 = /^\0*?(?=fLaC|RIFF|FORM|OggS|....ftyp|MAC |wvpk|TTA1|\xff[\xf0\xf1\xf8\xf9])/s;

/**
 * Where a file's real content begins. Taggers put ID3 tags in front of any format, and ffmpeg takes whatever lies
 * behind a large one for MP3. For a real MP3 that is right, so the offset is 0 and ffmpeg reads the file as it is.
 */
export async function contentOffsetOf(path: string): Promise<number> {
  const file = await open(path);
  const read = async (position: number, length: number) => {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  };

  try {
    let offset = 0;
    for (let tags = 0; tags < MOST_TAGS; tags++) offset += id3TagBytes(await read(offset, ID3_HEADER_BYTES));
    const padding = NOT_MP3.exec((await read(offset, WINDOW_BYTES)).toString('latin1'))?.[0];
    return padding === undefined ? 0 : offset + padding.length;
  } finally {
    await file.close();
  }
}

/** 0 when this is not the header of a tag. */
export function id3TagBytes(header: Buffer): number {
  if (header.length < ID3_HEADER_BYTES || header.toString('latin1', 0, 3) !== 'ID3') return 0;
  const hasFooter = (header.readUInt8(5) & 0x10) !== 0;
  // The size is written seven bits to a byte.
  const bodyBytes = header.subarray(6, ID3_HEADER_BYTES).reduce((size, byte) => size * 128 + (byte & 0x7f), 0);
  return bodyBytes + ID3_HEADER_BYTES * (hasFooter ? 2 : 1);
}
