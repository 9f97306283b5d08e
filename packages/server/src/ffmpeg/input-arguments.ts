/**
 * Containers that hold their own sound. Playlists and scripts (concat, hls, dash) must never be added:
 * they name other files, and would let an upload read its neighbours.
 */
const SELF_CONTAINED_FORMATS = `aac ac3 aiff amr ape asf au avi caf dsf dts dtshd dv eac3 flac flv iff loas matroska
  mlp mov mp3 mpc mpc8 mpeg mpegts mxf ogg rm shn tak truehd tta voc w64 wav wv xwma`.split(/\s+/);

/** The sound of a broadcast may begin well after its picture. A file that tells its streams at once is not read this far. */
const LOOK_FAR = ['-analyzeduration', '60M', '-probesize', '100M'];

/** The only way to name a file to ffmpeg or ffprobe. Stored files have no extension, so content alone tells the format. */
export function fileInput(path: string, offsetBytes = 0): string[] {
  const [protocols, url] =
    offsetBytes > 0 ? ['file,subfile', `subfile,,start,${offsetBytes},end,0,,:file:${path}`] : ['file', `file:${path}`];
  return [
    '-protocol_whitelist',
    protocols,
    '-format_whitelist',
    SELF_CONTAINED_FORMATS.join(','),
    ...LOOK_FAR,
    '-i',
    url,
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
