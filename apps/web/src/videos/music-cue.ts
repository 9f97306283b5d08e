import { momentAt, secondsOf } from '../audio/playable-drill.ts';
import type { Player } from '../audio/player.ts';
import type { Cue } from './follower.ts';

/** For a video whose first frame is at this track time. During a wait, it stands on the frame that the music will begin with. */
export function musicCue(player: Player, offsetSeconds: number): Cue | undefined {
  const { status, drill } = player.state;
  const moment = player.now();
  if (!moment) return undefined;
  const { step, cursor } = moment;
  const isWaiting = status !== 'paused' && step.phase !== 'music';
  const shown = (isWaiting && momentAt(drill, { pass: cursor.pass, place: cursor.place, phase: 'music' })) || moment;
  return {
    seconds: secondsOf(shown) - offsetSeconds,
    rate: status === 'playing' && !isWaiting ? step.speedPercent / 100 : 0,
  };
}
