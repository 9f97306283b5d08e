import type { Score } from '@runthrough/shared';
import type { TapeFormat } from '@runthrough/shared/api';
import type { TapeRow } from '../database/client.ts';

export const TAPE_FORMATS: Record<TapeFormat, { mediaType: string; bitsPerSecond: number }> = {
  m4a: { mediaType: 'audio/mp4', bitsPerSecond: 192_000 },
  mp3: { mediaType: 'audio/mpeg', bitsPerSecond: 320_000 },
  wav: { mediaType: 'audio/wav', bitsPerSecond: 1_536_000 },
};

export function scoreOf({ score }: Pick<TapeRow, 'score'>): Score {
  return score as unknown as Score;
}
