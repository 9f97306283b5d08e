import { type CountGrid, CUT_SLACK_SECONDS, countAt } from '@runthrough/shared';
import { player } from '../player/app-player.ts';
import { usePlayheadValue } from '../player/use-playhead.ts';

/** A frame is seen about this long after it is drawn. */
const FRAME_SECONDS = 0.015;

/** The track time whose count should show. At rest, a playhead that is just short of a beat counts as on it. */
export function countedSeconds(playheadSeconds: number): number {
  return playheadSeconds + (player.state.status === 'playing' ? FRAME_SECONDS : CUT_SLACK_SECONDS);
}

/** The count that is heard, be it of the count-in or of the music. It is 0 when there is none. */
export function useLiveCount(grid: CountGrid): number {
  return usePlayheadValue((seconds) => {
    const { step, cursor } = (player.state.status === 'playing' && player.now()) || {};
    if (!step || step.phase === 'music') return countAt(grid, countedSeconds(seconds))?.count ?? 0;
    const remainingSeconds = cursor && 'remainingSeconds' in cursor ? cursor.remainingSeconds : 0;
    return step.calls.findLast((call) => call.beforeSeconds + FRAME_SECONDS >= remainingSeconds)?.count ?? 0;
  });
}
