import { abLoopOf } from '@runthrough/shared';
import { MarkerList } from '../../parts/markers/marker-list.tsx';
import { jumpTo } from '../commands.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { momentToPin } from '../pinning.ts';

export function MarkerSettings({ routine, part, session }: NowRehearsing) {
  const loop = abLoopOf(routine, session);
  return (
    <MarkerList
      part={part}
      addLabel={loop ? 'Mark the A–B loop' : 'Mark this moment'}
      timesOfNew={() => loop ?? { startSeconds: momentToPin(part), endSeconds: null }}
      onJump={jumpTo}
    />
  );
}
