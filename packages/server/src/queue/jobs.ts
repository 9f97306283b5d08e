import type { TimeRange } from '@runthrough/shared';
import type { StretchQuery } from '@runthrough/shared/api';

export interface Stretch extends StretchQuery {
  /** Whatever lies outside these is silenced. */
  audible?: TimeRange[];
}

/** Jobs carry ids alone. The row says what is left to do, so running a job twice does no harm. */
export interface JobPayloads {
  'track-waveform': { trackId: string };
  'track-audio': { trackId: string };
  'track-grid': { trackId: string };
  'track-slice': { trackId: string; index: number };
  'track-stretch': { trackId: string } & Stretch;
  'track-excerpt': { trackId: string } & TimeRange;
  'part-audio': { partId: string };
  recording: { recordingId: string };
  'recording-excerpt': { recordingId: string } & TimeRange;
  tape: { tapeId: string };
  'long-tape': { tapeId: string };
  video: { videoId: string };
  'video-cut': { videoId: string } & TimeRange;
}

export type JobName = keyof JobPayloads;

/** Each lane is its own queue, so that what a person is watching never waits behind long work. */
export const LANES = {
  watched: { concurrency: 4 },
  stretch: { concurrency: 2 },
  transcode: { concurrency: 2 },
  analysis: { concurrency: 2 },
  tape: { concurrency: 2 },
  long: { concurrency: 2 },
};

export type Lane = keyof typeof LANES;

export const LANE_OF_JOB: Record<JobName, Lane> = {
  'track-waveform': 'watched',
  'track-audio': 'transcode',
  'track-grid': 'analysis',
  'track-slice': 'watched',
  'track-stretch': 'stretch',
  'track-excerpt': 'watched',
  'part-audio': 'watched',
  recording: 'transcode',
  'recording-excerpt': 'watched',
  tape: 'tape',
  'long-tape': 'long',
  video: 'long',
  'video-cut': 'transcode',
};
