/**
 * Containers that hold their own sound. Playlists and scripts (concat, hls, dash) must never be added:
 * they name other files, and would let an upload read its neighbours.
 */
const SELF_CONTAINED_FORMATS = `aac ac3 aiff amr ape asf au avi caf dsf dts dtshd dv eac3 flac flv iff loas matroska
  mlp mov mp3 mpc mpc8 mpeg mpegts mxf ogg rm shn tak truehd tta voc w64 wav wv xwma`.split(/\s+/);

/** Stored files have no extension, so the format is told from content, which may lie behind large cover art. */
const FORMAT_PROBE_BYTES = 32 * 1024 * 1024;

/** The only way to name an input to ffmpeg or ffprobe. */
export function fileInput(path: string): string[] {
  return [
    ...['-protocol_whitelist', 'file', '-format_whitelist', SELF_CONTAINED_FORMATS.join(',')],
    ...['-formatprobesize', String(FORMAT_PROBE_BYTES), '-i', `file:${path}`],
  ];
}

export interface PcmFormat {
  encoding: 's16le' | 'f32le';
  sampleRate: number;
  channels: number;
}

export function pcmArguments({ encoding, sampleRate, channels }: PcmFormat): string[] {
  return ['-f', encoding, '-ar', String(sampleRate), '-ac', String(channels)];
}

/** Raw samples on standard input. */
export function pipeInput(format: PcmFormat): string[] {
  return ['-protocol_whitelist', 'pipe', '-format_whitelist', format.encoding, ...pcmArguments(format), '-i', 'pipe:0'];
}
