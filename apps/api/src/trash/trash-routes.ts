import type { IdParams } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import { done, NO_CONTENT } from '../http/openapi.ts';
import type { Scope } from '../scope.ts';

interface Trashable {
  /** With its article. */
  thing: string;
  trash(scope: Scope, id: string): Promise<void>;
  restore(scope: Scope, id: string): Promise<unknown>;
}

/** `DELETE path` and `POST path/restore`, which work alike for everything that can be in the trash. */
export function addTrashRoutes(
  app: Parameters<FastifyPluginAsyncZod>[0],
  path: string,
  schema: { tags: string[]; params: typeof IdParams; response: { 200: z.ZodType } },
  { thing, trash, restore }: Trashable,
): void {
  app.delete(
    path,
    { schema: { ...schema, summary: `Put ${thing} in the trash`, response: NO_CONTENT } },
    ({ scope, params }, reply) => done(reply, trash(scope, params.id)),
  );

  app.post(
    `${path}/restore`,
    { schema: { ...schema, summary: `Bring ${thing} back from the trash` } },
    ({ scope, params }) => restore(scope, params.id),
  );
}
