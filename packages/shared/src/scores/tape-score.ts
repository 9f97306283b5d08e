import type { Routine } from '../api/routines.ts';
import { cueRangeOf, cuesOf, SAME_MOMENT_SECONDS } from '../sound/cues.ts';
import { evenGainOf } from '../sound/loudness.ts';
import { clicksIn } from '../timeline/counting.ts';
import { type Drill, passAtTarget, passCount } from '../timeline/drill.ts';
import { PLAYER_LIMITS } from '../timeline/player-limits.ts';
import { type MusicStep, type Step, ticksOf, timeline } from '../timeline/timeline.ts';
import { addMusic, type Chapter, endOf, type Passage, type Score, SEAM_SECONDS, spliceLast } from './score.ts';

export const MAX_TAPE_SECONDS = 3600;

/** How long a tape of an endless loop is, unless another length is asked for. Short, since someone is waiting. */
export const DEFAULT_FILL_SECONDS = 120;

export interface TapeWishes {
  fillSeconds: number;
  hasCues: boolean;
  evensOutLoudness: boolean;
}

/** What the player would play for a drill, as a score. Null when that is longer than a tape may be. */
export function tapeScoreOf(routine: Routine, drill: Drill, wishes: TapeWishes): Score | null {
  const passes = passCount(drill) ?? passesToFill(drill, wishes.fillSeconds);
  const score: Score = { seconds: 0, music: [], cues: [], ticks: [], chapters: [], evensOut: false };
  const spoken: Passage[] = [];

  for (const step of timeline({ ...drill, passes })) {
    score.seconds = step.atSeconds + step.seconds;
    if (score.seconds > MAX_TAPE_SECONDS + SEAM_SECONDS) return null;
    noteChapter(score.chapters, step, passes);
    score.ticks.push(...ticksIn(step));
    if (step.phase !== 'music') continue;

    const { trackId } = step.section;
    const gain = wishes.evensOutLoudness
      ? evenGainOf(routine.tracks.find(({ id }) => id === trackId)?.loudness ?? null)
      : 1;
    addMusic(score.music, { ...step.range, soundId: trackId, atSeconds: step.atSeconds, rate: rateOf(step), gain });
    if (step.splices.start) spliceLast(score.music);
    if (wishes.hasCues) spoken.push(...cuesIn(step, routine));
  }

  // A tape of an endless loop is played round and round, and needs its rest there too.
  if (passCount(drill) === null) score.seconds = Math.min(MAX_TAPE_SECONDS, score.seconds + drill.restSeconds);
  score.cues = takingTurns(spoken);
  // The last words are heard out.
  score.seconds = Math.max(score.seconds, ...score.cues.slice(-1).map(endOf));
  return score;
}

/** As many passes as fit, and at least one. A ramp gets to its target if a tape has room for that. */
function passesToFill(drill: Drill, fillSeconds: number): number {
  const passesWithin = (seconds: number, most: number) => {
    for (const step of timeline({ ...drill, passes: most }))
      if (step.atSeconds + step.seconds > seconds) return step.pass;
    return most;
  };
  const { max } = PLAYER_LIMITS.passes;
  const toTarget = drill.ramp ? passesWithin(MAX_TAPE_SECONDS, Math.min(max, passAtTarget(drill.ramp))) : 1;
  return Math.max(1, toTarget, passesWithin(fillSeconds, max));
}

/** A chapter begins after the rest, so that skipping to it gives the countdown. */
function noteChapter(chapters: Chapter[], step: Step, passes: number): void {
  const { pass, speedPercent, atSeconds, section, phase } = step;
  if (phase === 'rest') return;
  chapters[pass] ??= {
    title: `Pass ${pass + 1} of ${passes} at ${Math.round(speedPercent)}%`,
    partId: section.id,
    speedPercent,
    startSeconds: atSeconds,
    musicStartSeconds: atSeconds,
  };
  if (phase !== 'music') chapters[pass].musicStartSeconds = atSeconds + step.seconds;
}

function ticksIn(step: Step): Score['ticks'] {
  if (step.phase === 'music') {
    return (step.hasClick ? clicksIn(step) : []).map(({ seconds, isAccent }) => ({
      atSeconds: clockTimeOf(seconds, step),
      tone: 'click',
      isAccent,
    }));
  }
  const { tickSound: tone } = step;
  if (tone === 'none') return [];
  return ticksOf(step).map((tick) => ({ atSeconds: step.atSeconds + tick.afterSeconds, tone, isAccent: tick.isLast }));
}

function cuesIn(step: MusicStep, { recordings }: Routine): Passage[] {
  return cuesOf(recordings, step.section).flatMap(({ recordingId, atSeconds, gain }) =>
    recordings
      .filter(({ id }) => id === recordingId)
      .map((recording) => ({
        ...cueRangeOf(recording),
        ...{ soundId: recordingId, atSeconds: clockTimeOf(atSeconds, step), rate: 1, gain },
        ...{ fadeInSeconds: 0, fadeOutSeconds: SEAM_SECONDS },
      })),
  );
}

/** Cues of one moment speak one after another, until the next moment's begin. */
function takingTurns(cues: Passage[]): Passage[] {
  const moments: Passage[][] = [];
  for (const [index, cue] of cues.entries()) {
    const last = moments.at(-1)?.at(-1);
    const waits = last && cue.atSeconds - (cues[index - 1]?.atSeconds ?? 0) < SAME_MOMENT_SECONDS;
    if (waits) moments.at(-1)?.push({ ...cue, atSeconds: endOf(last) });
    else moments.push([cue]);
  }
  return moments.flatMap((moment, index) => {
    const until = moments[index + 1]?.[0]?.atSeconds ?? MAX_TAPE_SECONDS;
    return moment
      .filter(({ atSeconds }) => atSeconds < until)
      .map((cue) => ({ ...cue, endSeconds: Math.min(cue.endSeconds, cue.startSeconds + until - cue.atSeconds) }));
  });
}

const rateOf = (step: Step) => step.speedPercent / 100;

function clockTimeOf(trackSeconds: number, step: MusicStep): number {
  return step.atSeconds + (trackSeconds - step.range.startSeconds) / rateOf(step);
}
