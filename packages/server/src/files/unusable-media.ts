import { formatMegabytes, tooLargeMessage, videoTooLargeMessage } from '@runthrough/shared';
import type { Config } from '../config/config.ts';

type Limits = Config['limits'];

const MESSAGES = {
  'empty-file': () => 'This file is empty. If it is kept in the cloud, download it to your device first.',
  'web-page': () => 'This is a saved web page, not a song. Download the audio file itself and try again.',
  playlist: () => 'This is a playlist: it names songs but holds no sound. Upload the songs themselves.',
  archive: () =>
    'This is a zip archive or a document. If there are songs inside, unpack it and upload those. ' +
    'An exported routine is imported from the library.',
  picture: () => 'This is a picture, not a song.',
  midi: () => 'This is a MIDI file: it holds notes but no sound. Export it as MP3 or WAV first.',
  'copy-protected': () =>
    'This file is copy-protected (DRM), as downloads from streaming services are. Use a bought or unprotected copy.',
  'silent-video': () => 'This video has no sound. Upload the song, or a video that was recorded with sound.',
  'unsupported-codec': () => 'The sound in this file is of a kind the server cannot decode. Export it as MP3 or WAV.',
  damaged: () => 'No sound could be read from this file. It may be damaged, or cut short while downloading.',
  'not-media': () => 'This is not an audio or video file, or it is damaged. MP3, M4A, WAV, FLAC and MP4 all work.',
  'too-large': ({ audioBytes }: Limits) => tooLargeMessage(audioBytes),
  'too-long': ({ audioSeconds }: Limits) =>
    `This file lasts longer than the ${(audioSeconds / 60).toLocaleString('en')} minutes this server allows ` +
    '(MAX_AUDIO_MINUTES). Shorten it and try again.',
  'not-video': () => 'This is not a video, or it is damaged. MP4, MOV and WebM all work.',
  'still-picture': () => 'This is a photo, not a video.',
  'no-picture': () => 'This file has sound but no picture. To rehearse to it, add it to the routine as a song.',
  'damaged-video': () =>
    'No picture could be read from this video. It may be cut short, or of a kind the server cannot decode.',
  'video-too-large': ({ videoBytes }: Limits) => videoTooLargeMessage(videoBytes),
  'video-too-long': ({ videoSeconds }: Limits) =>
    `This video lasts longer than the ${(videoSeconds / 60).toLocaleString('en')} minutes this server allows ` +
    '(MAX_VIDEO_MINUTES). Trim it and try again.',
  'sound-deleted': () => 'A song or a cue on this tape has been deleted or replaced. Make a new tape.',
  'over-quota': ({ troupeQuotaBytes = 0 }: Limits) =>
    `This file would take the troupe past its ${formatMegabytes(troupeQuotaBytes)} of storage (TROUPE_QUOTA_MB). ` +
    'Empty the trash, or ask whoever runs this server for more room.',
};

export type UnusableMediaReason = keyof typeof MESSAGES;

/** The file itself is the trouble, so trying again cannot help. */
export class UnusableMedia extends Error {
  readonly reason: UnusableMediaReason;

  constructor(reason: UnusableMediaReason, limits: Limits) {
    super(MESSAGES[reason](limits));
    this.reason = reason;
  }
}
