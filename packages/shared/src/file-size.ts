export const MEGABYTE = 1024 * 1024;

export function formatMegabytes(bytes: number): string {
  return `${(bytes / MEGABYTE).toLocaleString('en', { maximumFractionDigits: 2 })} MB`;
}

/** Said by the server, and by the browser before it sends a byte. */
export function tooLargeMessage(limitBytes: number): string {
  const limit = `${formatMegabytes(limitBytes)} this server allows (MAX_AUDIO_MB)`;
  return `This file is larger than the ${limit}. An MP3 or M4A of the same song is much smaller.`;
}

export function videoTooLargeMessage(limitBytes: number): string {
  return `This video is larger than the ${formatMegabytes(limitBytes)} this server allows (MAX_VIDEO_MB). Trim it, or film at a lower resolution.`;
}

export function importTooLargeMessage(limitBytes: number): string {
  return `This zip holds more than the ${formatMegabytes(limitBytes)} this server imports (MAX_IMPORT_MB).`;
}
