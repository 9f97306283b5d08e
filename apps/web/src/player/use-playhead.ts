import { useLayoutEffect, useState } from 'react';
import { secondsOf } from '../audio/playable-drill.ts';
import { useAnimationFrames } from '../ui/use-animation-frames.ts';
import { useStore } from '../ui/use-store.ts';
import { player } from './app-player.ts';

export function playheadSeconds(): number {
  const moment = player.now();
  return moment ? secondsOf(moment) : 0;
}

/** Calls `draw` with the playhead's track time on every frame of playback. It is for styles: nothing renders. */
export function usePlayhead(draw: (seconds: number) => void): void {
  const { status } = useStore(player);
  useLayoutEffect(() => draw(playheadSeconds()));
  useAnimationFrames(status !== 'paused', () => draw(playheadSeconds()));
}

/** Something that follows from the playhead, such as the current move. It renders only when that changes. */
export function usePlayheadValue<Value extends string | number | boolean>(derive: (seconds: number) => Value): Value {
  const [, setLastSeen] = useState<Value>();
  const { status } = useStore(player);
  useAnimationFrames(status !== 'paused', () => setLastSeen(derive(playheadSeconds())));
  return derive(playheadSeconds());
}
