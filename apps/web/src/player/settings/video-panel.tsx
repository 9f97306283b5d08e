import { VideoList } from '../../videos/video-list.tsx';
import type { NowRehearsing } from '../now-rehearsing.ts';

export function VideoPanel({ part }: NowRehearsing) {
  return <VideoList part={part} />;
}
