import { isSameRange, lengthOf } from '../time/range.ts';
import type { Section } from '../timeline/drill.ts';
import { isSplice } from '../timeline/timeline.ts';
import { addMusic, type Passage, type Score, spliceLast } from './score.ts';

export const MAX_CROSSFADE_SECONDS = 10;

/** Some players swallow the first moment of a file, so the beep waits a little. */
const START_BEEP = { atSeconds: 0.5, musicAtSeconds: 2.5 };

export interface ShowWishes {
  crossfadeSeconds: number;
  hasStartBeep: boolean;
  evensOutLoudness: boolean;
}

type TitledSection = Section & { title: string };

/** The parts in order, once, with a chapter each. */
export function showScoreOf(sections: TitledSection[], wishes: ShowWishes): Score {
  const score: Score = {
    seconds: wishes.hasStartBeep ? START_BEEP.musicAtSeconds : 0,
    music: [],
    cues: [],
    ticks: wishes.hasStartBeep ? [{ atSeconds: START_BEEP.atSeconds, tone: 'signal', isAccent: false }] : [],
    chapters: [],
    evensOut: wishes.evensOutLoudness,
  };

  for (const [index, section] of sections.entries()) {
    const { id: partId, title, trackId: soundId, startSeconds, endSeconds } = section;
    const [before, last] = [sections[index - 1], score.music.at(-1)];
    const passage = { soundId, startSeconds, endSeconds, atSeconds: score.seconds, rate: 1, gain: 1 };
    if (before && last && followsOn(before, section)) {
      passage.atSeconds += startSeconds - before.endSeconds;
      last.endSeconds = endSeconds;
    } else if (before && last && wishes.crossfadeSeconds > 0) {
      const crossfade = crossfadeOf(before, section, wishes.crossfadeSeconds);
      passage.atSeconds -= crossfade.overlapSeconds;
      addMusic(score.music, passage);
      fadeAcross(last, score.music.at(-1) as Passage, passage, crossfade);
    } else {
      addMusic(score.music, passage);
      if (isSplice(before, section)) spliceLast(score.music);
    }
    const { atSeconds } = passage;
    const chapterStart = index === 0 ? 0 : atSeconds;
    score.chapters.push({ title, partId, speedPercent: 100, startSeconds: chapterStart, musicStartSeconds: atSeconds });
    score.seconds = atSeconds + lengthOf(section);
  }
  return score;
}

function followsOn(before: Section, after: Section): boolean {
  return before.trackId === after.trackId && isSameRange(after, { ...after, startSeconds: before.endSeconds });
}

/**
 * Dancers count on every part keeping its length. So a crossfade is made of the music that leads up to the next part,
 * then of what follows the last. Only where the files have too little of either do the two parts overlap.
 */
function crossfadeOf(before: Section, after: Section, wantedSeconds: number) {
  const seconds = Math.min(wantedSeconds, lengthOf(before) / 2, lengthOf(after) / 2);
  const leadSeconds = Math.min(seconds, after.startSeconds);
  const tailSeconds = Math.min(seconds - leadSeconds, Math.max(0, before.trackSeconds - before.endSeconds));
  return { seconds, leadSeconds, tailSeconds, overlapSeconds: seconds - leadSeconds - tailSeconds };
}

function fadeAcross(
  outgoing: Passage,
  incoming: Passage,
  { startSeconds, atSeconds }: Pick<Passage, 'startSeconds' | 'atSeconds'>,
  { seconds, leadSeconds, tailSeconds }: ReturnType<typeof crossfadeOf>,
): void {
  Object.assign(outgoing, { endSeconds: outgoing.endSeconds + tailSeconds, fadeOutSeconds: seconds });
  Object.assign(incoming, {
    startSeconds: startSeconds - leadSeconds,
    atSeconds: atSeconds - leadSeconds,
    fadeInSeconds: seconds,
  });
}
