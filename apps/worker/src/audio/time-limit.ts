/** Generous enough for the slowest machine: it only has to end a run that hangs. */
export function timeLimitSeconds(audioSeconds: number): number {
  return Math.round(120 + audioSeconds);
}
