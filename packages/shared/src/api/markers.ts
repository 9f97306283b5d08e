import { z } from 'zod';
import { expectedTexts, Id, Title, TrackSeconds } from './common.ts';

const EndSeconds = TrackSeconds.nullable().describe('Null for a point');

export const Marker = z
  .object({ id: Id, partId: Id, title: z.string(), startSeconds: TrackSeconds, endSeconds: EndSeconds })
  .meta({ id: 'Marker' });
export type Marker = z.infer<typeof Marker>;

export const NewMarker = z.object({ title: Title, startSeconds: TrackSeconds, endSeconds: EndSeconds.optional() });
export type NewMarker = z.infer<typeof NewMarker>;

export const MarkerChanges = NewMarker.extend({ expected: expectedTexts('title') }).partial();
export type MarkerChanges = z.infer<typeof MarkerChanges>;
