import { pipeInput, TAPE_FORMATS } from '@runthrough/server';
import type { Score } from '@runthrough/shared';
import type { TapeFormat } from '@runthrough/shared/api';
import { AAC_ENCODER } from '../audio/aac.ts';

const ENCODERS: Record<TapeFormat, string[]> = {
  m4a: [...AAC_ENCODER, '-movflags', '+faststart', '-f', 'ipod'],
  // Windows and many car stereos read no later version of the tags.
  mp3: ['-c:a', 'libmp3lame', '-id3v2_version', '3', '-f', 'mp3'],
  wav: ['-c:a', 'pcm_s16le', '-rf64', 'auto', '-f', 'wav'],
};

/** Encodes stereo from standard input, with the tags and chapters of a file that `tagsOf` has filled. */
export function tapeArguments(format: TapeFormat, sampleRate: number, tagsPath: string, outputPath: string): string[] {
  return [
    ...pipeInput({ encoding: 'f32le', sampleRate, channels: 2 }),
    ...['-protocol_whitelist', 'file', '-format_whitelist', 'ffmetadata', '-f', 'ffmetadata', '-i', `file:${tagsPath}`],
    ...['-map', '0:a:0', '-map_metadata', '1', '-map_chapters', '1'],
    ...['-b:a', String(TAPE_FORMATS[format].bitsPerSecond), ...ENCODERS[format], '-y', `file:${outputPath}`],
  ];
}

/** In ffmpeg's metadata format. */
export function tagsOf({ title, album }: { title: string; album: string }, { chapters, seconds }: Score): string {
  const milliseconds = (time: number) => Math.round(time * 1000);
  const chapterLines = chapters.flatMap((chapter, index) => [
    '[CHAPTER]',
    'TIMEBASE=1/1000',
    `START=${milliseconds(chapter.startSeconds)}`,
    `END=${milliseconds(chapters[index + 1]?.startSeconds ?? seconds)}`,
    `title=${escaped(chapter.title)}`,
  ]);
  return [';FFMETADATA1', `title=${escaped(title)}`, `album=${escaped(album)}`, ...chapterLines, ''].join('\n');
}

/** ffmpeg 5 takes any backslash at the end of a line, even an escaped one, as joining the next line to it. */
function escaped(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[=;#\\]/g, '\\$&')
    .replace(/\\$/, '\\ ');
}
