import { z } from 'zod';
import { expectedTexts, Id, processingFields, Title } from './common.ts';
import { ResumableQuery } from './uploads.ts';

export const Loudness = z
  .object({ integratedLufs: z.number(), peakDbfs: z.number() })
  .meta({ id: 'Loudness', description: 'By EBU R128, with mono counted as on two speakers, and the highest sample' });

export const Track = z
  .object({
    id: Id,
    routineId: Id,
    title: z.string(),
    fileName: z.string(),
    sizeBytes: z.number(),
    ...processingFields,
    canRetry: z.boolean().describe('True when the track failed and trying again may help'),
    durationSeconds: z.number().nullable().describe('Counted from decoded samples; set together with `peaksUrl`'),
    peaksUrl: z.string().nullable().describe("Peaks in audiowaveform's binary format; set before the audio is ready"),
    audioUrl: z.string().nullable().describe('The whole track as AAC in M4A'),
    slicesUrl: z.string().nullable().describe('Add `/0`, `/1` and so on to get the audio in short, overlapping files'),
    stretchedUrl: z.string().nullable().describe('With a query, gives some of the audio at another speed'),
    centroidsUrl: z.string().nullable().describe('The spectral centroid of each tenth of a second, a byte each'),
    loudness: Loudness.nullable().describe('Null until it is ready, and for silence'),
    gridUrl: z.string().nullable().describe('Beats and counts. The address changes whenever they do'),
  })
  .meta({ id: 'Track' });
export type Track = z.infer<typeof Track>;

export const TrackChanges = z.object({ title: Title, expected: expectedTexts('title') }).partial();
export type TrackChanges = z.infer<typeof TrackChanges>;

export const TrackReplacement = z.object({
  withTrackId: Id.describe('Another track of the same routine. It may be in the trash'),
  offsetSeconds: z.number().default(0).describe('How much later the same music comes in that track'),
});
export type TrackReplacement = z.infer<typeof TrackReplacement>;

export const UploadQuery = ResumableQuery.extend({
  uploadId: z
    .string()
    .regex(/^[\w-]{1,64}$/, 'can hold up to 64 letters, digits and dashes')
    .optional()
    .describe("A name of your choice, under which the routine's event stream reports the bytes received"),
});
export type UploadQuery = z.infer<typeof UploadQuery>;
