import { z } from 'zod';

const status = z.enum(['ok', 'degraded', 'failed']);

export const HealthChecks = z.object({
  database: z.object({ status }),
  queue: z.object({ status, unfinishedJobs: z.int().nullable() }),
  files: z.object({ status }).describe('Degraded when the disk is nearly full'),
  workers: z
    .object({ status, count: z.int(), lastBeatAgoSeconds: z.number().nullable() })
    .describe('Degraded when there is none'),
});

export const Health = z
  .object({ status: status.describe('The worst of the checks'), checks: HealthChecks })
  .meta({ id: 'Health' });
export type Health = z.infer<typeof Health>;
