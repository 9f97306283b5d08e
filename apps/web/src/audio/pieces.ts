import {
  lengthOf,
  type MusicStep,
  type Section,
  SLICE_OVERLAP_SECONDS,
  SLICE_SECONDS,
  sliceFileRange,
  sliceIndexAt,
  type TimeRange,
} from '@runthrough/shared';

/** Decoded stereo costs 23 MB a minute. A clip longer than this is played from slices instead. */
const LONGEST_CLIP_SECONDS = 90;

export interface AudioSource {
  /** One file that holds the whole section, with its lead-in and run-out. */
  clip: (TimeRange & { url: string }) | null;
  slicesUrl: string;
}

export interface PlayableSection extends Section {
  /** Null while the server is still preparing it. */
  source: AudioSource | null;
}

export interface AudioFile {
  url: string;
  /** The track time of its first sample. */
  startSeconds: number;
}

/** A stretch of track time that one file holds. */
export interface Piece extends TimeRange {
  file: AudioFile;
}

/** The files that a step's music comes from, in order and without gaps. */
export function piecesOf({ range, section }: Pick<MusicStep<PlayableSection>, 'range' | 'section'>): Piece[] {
  if (!section.source) throw new Error('This music is not ready yet.');
  const { clip, slicesUrl } = section.source;
  if (clip && lengthOf(clip) <= LONGEST_CLIP_SECONDS) return [{ ...range, file: clip }];

  // Slices overlap, so a sliver at either end comes from the neighbour rather than costing a file of its own.
  const slack = SLICE_OVERLAP_SECONDS / 2;
  const last = Math.max(0, sliceIndexAt(range.endSeconds - slack));
  const first = Math.min(last, sliceIndexAt(range.startSeconds + slack));
  return Array.from({ length: last - first + 1 }, (_, offset) => {
    const index = first + offset;
    return {
      startSeconds: index === first ? range.startSeconds : index * SLICE_SECONDS,
      endSeconds: index === last ? range.endSeconds : (index + 1) * SLICE_SECONDS,
      file: { url: `${slicesUrl}/${index}`, startSeconds: sliceFileRange(index).startSeconds },
    };
  });
}
