import { clamp, roundToMillisecond } from '@runthrough/shared';
import { MarkerList } from '../../markers/marker-list.tsx';
import { jumpTo } from '../commands.ts';
import { abLoopOf, type NowRehearsing } from '../session.ts';
import { playheadSeconds } from '../use-playhead.ts';

export function MarkerSettings({ routine, part, session }: NowRehearsing) {
  const loop = abLoopOf(routine, session);
  const now = () => clamp(roundToMillisecond(playheadSeconds()), part.startSeconds, part.endSeconds);
  return (
    <MarkerList
      part={part}
      addLabel={loop ? 'Mark the A–B loop' : 'Mark this moment'}
      timesOfNew={() => loop ?? { startSeconds: now(), endSeconds: null }}
      onJump={jumpTo}
    />
  );
}
