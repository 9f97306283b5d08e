import { type Config, ToolRefusal, UnusableMedia } from '@runthrough/server';
import { chooseAudio } from './choose-audio.ts';
import { isSurelyLonger } from './inspect-audio.ts';
import { probe } from './probe.ts';
import { sniffNonMedia } from './sniff.ts';

/** Finds the picture in a file, and its sound if it has any that can be decoded, or throws `UnusableMedia`. */
export async function inspectVideo(config: Config, path: string) {
  const { limits } = config;
  const mistake = await sniffNonMedia(path);
  if (mistake)
    throw new UnusableMedia(
      mistake === 'empty-file' ? mistake : mistake === 'picture' ? 'still-picture' : 'not-video',
      limits,
    );

  const file = { path, contentOffset: 0 };
  const report = await probe(config, file).catch((error: unknown) => {
    if (!(error instanceof ToolRefusal)) throw error;
    throw new UnusableMedia(/moov atom not found|End of file/.test(error.log) ? 'damaged-video' : 'not-video', limits);
  });
  const sound = chooseAudio(report);
  if ('refusal' in sound && sound.refusal === 'copy-protected') throw new UnusableMedia(sound.refusal, limits);

  const pictures = report.streams.filter(
    ({ codec_type, disposition }) => codec_type === 'video' && !disposition.attached_pic,
  );
  // Without a decoder, a stream has no pixel format.
  const decodable = pictures.filter(({ pix_fmt }) => pix_fmt);
  const picture = decodable.find(({ disposition }) => disposition.default) ?? decodable[0];
  if (!picture) throw new UnusableMedia(pictures.length > 0 ? 'damaged-video' : 'no-picture', limits);
  if (await isSurelyLonger(config, file, report, limits.videoSeconds))
    throw new UnusableMedia('video-too-long', limits);
  return { pictureIndex: picture.index, soundIndex: 'refusal' in sound ? null : sound.streamIndex };
}
