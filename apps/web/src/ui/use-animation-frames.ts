import { useEffect, useEffectEvent } from 'react';

export function useAnimationFrames(isRunning: boolean, onFrame: () => void): void {
  const onLatestFrame = useEffectEvent(onFrame);
  useEffect(() => {
    if (!isRunning) return;
    let frame = requestAnimationFrame(function loop() {
      onLatestFrame();
      frame = requestAnimationFrame(loop);
    });
    return () => cancelAnimationFrame(frame);
  }, [isRunning]);
}
