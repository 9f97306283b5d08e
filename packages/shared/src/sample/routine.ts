import type { TimeRange } from '../time/range.ts';
import { BEAT_SECONDS, SCORE_SECONDS, type SectionName, sectionStartSeconds } from './score.ts';

interface SamplePart extends TimeRange {
  title: string;
  moves: { title: string; notes: string; atSeconds: number }[];
}

/** Each move lasts one eight, and the part lasts as long as its moves. */
function part(title: string, section: SectionName, moves: [title: string, notes?: string][]): SamplePart {
  const startSeconds = sectionStartSeconds(section);
  const timeOfEight = (eight: number) => startSeconds + eight * 8 * BEAT_SECONDS;
  return {
    title,
    startSeconds,
    endSeconds: Math.min(SCORE_SECONDS, timeOfEight(moves.length)),
    moves: moves.map(([moveTitle, notes = ''], eight) => ({ title: moveTitle, notes, atSeconds: timeOfEight(eight) })),
  };
}

export const SAMPLE_ROUTINE = {
  title: 'First Light',
  subtitle: 'A sample routine to try things on',
  parts: [
    part('Intro', 'intro', [
      ['Walk on', 'Four slow steps from stage left, eyes down.'],
      ['Look up, arms rise', 'Arrive in a high V on 8.'],
    ]),
    part('Verse', 'verse', [
      ['Step touch ×4', 'Start to the right. Keep the knees soft.'],
      ['Grapevine right and left', 'Clap on 4 and 8.'],
      ['Jazz square ×2'],
      ['Pivot turn, hold', 'Spot the mirror. Freeze on 7 and 8.'],
    ]),
    part('Chorus', 'chorus', [
      ['Jump out, punch up', 'Big! This is the picture people remember.'],
      ['Kick ball change ×2'],
      ['Slide and body roll', 'Slide on 1, roll through 3 and 4, then the other side.'],
      ['Three-step turn, clap'],
    ]),
    part('Bridge', 'bridge', [
      ['Melt to the floor', 'Use all eight counts.'],
      ['Ripple up from the left', 'One count each, all standing by the drum roll.'],
    ]),
    part('Finale', 'lastChorus', [
      ['Jump out, punch up', 'As in the chorus, but travelling forward.'],
      ['Kick ball change ×2'],
      ['Chassé into two lines'],
      ['Pirouette', 'Prepare on 5 and 6, turn on 7.'],
      ['Final pose', 'Hold until the last chord has gone.'],
    ]),
  ],
};
