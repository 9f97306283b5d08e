import { clamp, PLAYER_LIMITS, roundToMillisecond, type TimeRange } from '@runthrough/shared';

/** Where a link opens: `?part=<id>&loop=12.5-16&speed=75`, with the loop in seconds of the song. */
export interface LinkStart {
  partId: string;
  loop: TimeRange | null;
  speedPercent: number;
}

export function queryOfStart({ partId, loop, speedPercent }: LinkStart): URLSearchParams {
  return new URLSearchParams({
    part: partId,
    ...(loop && { loop: [loop.startSeconds, loop.endSeconds].map(roundToMillisecond).join('-') }),
    speed: String(speedPercent),
  });
}

/** A loop or a speed that makes no sense is passed over, since the part is still worth opening. */
export function startOfQuery(query: URLSearchParams): LinkStart | null {
  const partId = query.get('part');
  if (!partId) return null;
  const [startSeconds = 0, endSeconds = 0] = query.get('loop')?.split('-').map(Number) ?? [];
  const { min, max } = PLAYER_LIMITS.speedPercent;
  return {
    partId,
    loop: endSeconds > startSeconds ? { startSeconds, endSeconds } : null,
    speedPercent: clamp(Math.round(Number.parseFloat(query.get('speed') ?? '')) || 100, min, max),
  };
}
