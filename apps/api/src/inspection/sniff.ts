import { open } from 'node:fs/promises';
import type { UnusableMediaReason } from '@runthrough/server';

const HEAD_BYTES = 2048;

/** First bytes, read as Latin-1. */
const BINARY_SIGNATURES: [RegExp, UnusableMediaReason][] = [
  [/^(\x89PNG|\xff\xd8\xff[\xdb\xe0-\xef]|GIF8[79]a|RIFF....WEBP|....ftyp(heic|heix|mif1|avif))/s, 'picture'],
  [/^(PK\p{Cc}{2}|%PDF-|Rar!|7z\xbc\xaf)/u, 'archive'],
  [/^(MThd|RIFF....RMID)/s, 'midi'],
  [/^bplist0.*WebMainResource/s, 'web-page'],
];

const TEXT_SIGNATURES: [RegExp, UnusableMediaReason][] = [
  [/^(#EXTM3U|#EXTINF|\[playlist\]|ffconcat|<\?wpl|<asx\b)|<(playlist|smil|MPD)\b|^FILE ".+" \w+\s*$/im, 'playlist'],
  [/<(!doctype html|html|head|body)\b|^Content-Type: multipart\/related/im, 'web-page'],
  [/\.(mp3|m4a|wav|flac|ogg|aac|wma|aiff?)'?\s*$/im, 'playlist'],
];

/** Recognises what people commonly mistake for a song, so that they can be told what it is. Null for all else. */
export async function sniffNonMedia(path: string): Promise<UnusableMediaReason | null> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES)).finally(() => file.close());
  if (bytesRead === 0) return 'empty-file';

  const head = buffer.subarray(0, bytesRead);
  const match = (signatures: typeof TEXT_SIGNATURES, text: string) => signatures.find(([sign]) => sign.test(text))?.[1];
  return match(BINARY_SIGNATURES, head.toString('latin1')) ?? match(TEXT_SIGNATURES, asText(head)) ?? null;
}

/** Empty when the bytes hold control characters, as every audio header does. */
function asText(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  return /(?!\s)\p{Cc}/u.test(text) ? '' : text;
}
