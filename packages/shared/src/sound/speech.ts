import { lengthOf, roundToMillisecond, type TimeRange } from '../time/range.ts';

/** A shorter gap is a breath or a consonant, and a shorter sound is a knock. */
const SHORTEST_PAUSE_SECONDS = 0.3;
const SHORTEST_SPEECH_SECONDS = 0.2;

const KEPT_AROUND_SPEECH_SECONDS = 0.25;
const WORTH_TRIMMING_SECONDS = 0.5;

/** Joins a detector's verdicts on frames of equal length into stretches of speech. */
export function speechIn(verdicts: readonly boolean[], frameSeconds: number): TimeRange[] {
  const stretches: TimeRange[] = [];
  for (const [index, isVoice] of verdicts.entries()) {
    if (!isVoice) continue;
    const startSeconds = roundToMillisecond(index * frameSeconds);
    const endSeconds = roundToMillisecond(startSeconds + frameSeconds);
    const last = stretches.at(-1);
    if (last && startSeconds - last.endSeconds < SHORTEST_PAUSE_SECONDS) last.endSeconds = endSeconds;
    else stretches.push({ startSeconds, endSeconds });
  }
  return stretches.filter((stretch) => lengthOf(stretch) >= SHORTEST_SPEECH_SECONDS);
}

/** From the first word to the last. Null when there is no speech, or too little silence around it to matter. */
export function trimToSpeech(speech: TimeRange[], durationSeconds: number): TimeRange | null {
  const [first, last] = [speech[0], speech.at(-1)];
  if (!first || !last) return null;
  const trim = {
    startSeconds: roundToMillisecond(Math.max(0, first.startSeconds - KEPT_AROUND_SPEECH_SECONDS)),
    endSeconds: roundToMillisecond(Math.min(durationSeconds, last.endSeconds + KEPT_AROUND_SPEECH_SECONDS)),
  };
  return durationSeconds - lengthOf(trim) >= WORTH_TRIMMING_SECONDS ? trim : null;
}
