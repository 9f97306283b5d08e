import {
  type Cue,
  lengthOf,
  MAX_STRETCHED_SECONDS,
  type MusicStep,
  overlapOf,
  type Section,
  SLICE_OVERLAP_SECONDS,
  SLICE_SECONDS,
  sliceFileRange,
  sliceIndexAt,
  type TimeRange,
} from '@runthrough/shared';
import { onGrid } from './sample-grid.ts';

/** Decoded stereo costs 23 MB a minute. A clip longer than this is played from slices instead. */
const LONGEST_CLIP_SECONDS = 90;

/** The audio thread is sent copies of what it stretches. Short ones are made at once and cost little memory. */
const LONGEST_COPY_SECONDS = 5;

/** A longer file would keep someone waiting for the server too long. */
const LONGEST_STRETCH_SECONDS = 30;

/** The very ends of a stretched file are not at their best. */
const STRETCH_MARGIN_SECONDS = 0.25;

/** Slices overlap, so a sliver at either end comes from the neighbour rather than costing a file of its own. */
const SLICE_SLACK_SECONDS = SLICE_OVERLAP_SECONDS / 2;

export interface AudioSource {
  /** One file that holds the whole section, with its lead-in and run-out. */
  clip: (TimeRange & { url: string }) | null;
  slicesUrl: string;
  stretchedUrl: string;
}

export interface PlayableSection extends Section {
  /** Null while the server is still preparing it. */
  source: AudioSource | null;
  /** Keeps time and ticks, but leaves the music to something else, such as a video's own sound. */
  isMuted?: boolean;
  /** For the music. 1 when left out. */
  gain?: number;
  cues?: Cue[];
}

export interface AudioFile {
  url: string;
  /** The track time of its first sample. */
  startSeconds: number;
  /** The speed that it was made at. */
  speedPercent: number;
}

/** A stretch of track time that one file holds. */
export interface Piece extends TimeRange {
  file: AudioFile;
}

/** Who changes the speed: this device as it plays, or the server beforehand. */
export type StretchedBy = 'device' | 'server';

type Music = Pick<MusicStep<PlayableSection>, 'range' | 'wholeRange' | 'section' | 'speedPercent'>;

/** The files that a step's music comes from, in order and without gaps. */
export function piecesOf(step: Music, stretchedBy: StretchedBy): Piece[] {
  const { source } = step.section;
  if (!source) throw new Error('This music is not ready yet.');
  if (step.speedPercent === 100) return piecesAtFullSpeed(step.range, source);
  if (stretchedBy === 'server') return stretchedPieces(step, source.stretchedUrl);
  return piecesAtFullSpeed(step.range, source).flatMap((piece) =>
    divide(piece, LONGEST_COPY_SECONDS).map((range) => ({ ...piece, ...range })),
  );
}

/** Every file that some stretch of a range may be played from, when the device changes the speed. */
export function urlsWithin({ startSeconds, endSeconds }: TimeRange, { clip, slicesUrl }: AudioSource): string[] {
  if (clip && isShort(clip)) return [clip.url];
  // A sliver just after the start of a slice comes from the one before.
  const [first, last] = [
    Math.max(0, sliceIndexAt(startSeconds - SLICE_SLACK_SECONDS)),
    sliceIndexAt(endSeconds - SLICE_SLACK_SECONDS),
  ];
  return Array.from({ length: Math.max(0, last) - first + 1 }, (_, offset) => `${slicesUrl}/${first + offset}`);
}

const isShort = (clip: TimeRange) => lengthOf(clip) <= LONGEST_CLIP_SECONDS;

function piecesAtFullSpeed(range: TimeRange, { clip, slicesUrl }: AudioSource): Piece[] {
  if (clip && isShort(clip)) return [{ ...range, file: { ...clip, speedPercent: 100 } }];

  const last = Math.max(0, sliceIndexAt(range.endSeconds - SLICE_SLACK_SECONDS));
  const first = Math.min(last, sliceIndexAt(range.startSeconds + SLICE_SLACK_SECONDS));
  return Array.from({ length: last - first + 1 }, (_, offset) => {
    const index = first + offset;
    return {
      startSeconds: index === first ? range.startSeconds : index * SLICE_SECONDS,
      endSeconds: index === last ? range.endSeconds : (index + 1) * SLICE_SECONDS,
      file: { url: `${slicesUrl}/${index}`, startSeconds: sliceFileRange(index).startSeconds, speedPercent: 100 },
    };
  });
}

/** The files are laid over the whole step and end on whole seconds, so a seek or a nudge asks for the same ones. */
function stretchedPieces({ range, wholeRange, speedPercent }: Music, stretchedUrl: string): Piece[] {
  const mostAddedSeconds = 2 * (1 + STRETCH_MARGIN_SECONDS);
  const longestSeconds = (MAX_STRETCHED_SECONDS * speedPercent) / 100 - mostAddedSeconds;
  return divide(wholeRange, Math.min(longestSeconds, LONGEST_STRETCH_SECONDS))
    .map((share) => {
      const startSeconds = Math.max(0, Math.floor(share.startSeconds - STRETCH_MARGIN_SECONDS));
      const endSeconds = Math.ceil(share.endSeconds + STRETCH_MARGIN_SECONDS);
      const url = `${stretchedUrl}?speedPercent=${speedPercent}&startSeconds=${startSeconds}&endSeconds=${endSeconds}`;
      return { ...overlapOf(share, range), file: { url, startSeconds, speedPercent } };
    })
    .filter((piece) => lengthOf(piece) > 0);
}

/** Equal shares, meeting on whole samples. */
function divide(range: TimeRange, longestSeconds: number): TimeRange[] {
  const count = Math.ceil(lengthOf(range) / longestSeconds);
  const cutAt = (index: number) => onGrid(range.startSeconds + (index * lengthOf(range)) / count);
  return Array.from({ length: count }, (_, index) => ({
    startSeconds: index === 0 ? range.startSeconds : cutAt(index),
    endSeconds: index === count - 1 ? range.endSeconds : cutAt(index + 1),
  }));
}
