import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { Problem } from '@runthrough/shared/api';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { z } from 'zod';

const DESCRIPTION = `Browsers sign in with a cookie; scripts send the \`token\` from signing in as a bearer token.
Times are seconds from the first decoded sample of a track. Errors are RFC 9457 problems.`;

const PROBLEM_RESPONSE = {
  description: 'The request was refused or failed',
  content: { 'application/problem+json': { schema: Problem } },
};

const UPLOAD_BODY = z.object({ file: z.file() });

export const NO_CONTENT = { 204: z.undefined().describe('Done') };

/** Answers 204 once the work is done. */
export async function done(reply: FastifyReply, work: Promise<unknown>): Promise<undefined> {
  await work;
  await reply.code(204).send();
}

export function itemsOf<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item) });
}

export function downloadResponse(mediaTypes: string[]) {
  return {
    200: {
      description: 'The file',
      content: Object.fromEntries(mediaTypes.map((type) => [type, { schema: z.file() }])),
    },
  };
}

/** Describes a reply that is a file. */
export function fileResponses(...mediaTypes: string[]) {
  const { content } = downloadResponse(mediaTypes)[200];
  return { 200: { description: 'The whole file', content }, 206: { description: 'The range asked for', content } };
}

export async function registerOpenApi(app: FastifyInstance, version: string): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Runthrough', description: DESCRIPTION, version },
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
      security: [{ bearer: [] }],
    },
    // What holds for every route is said here, once.
    transform(document) {
      const { schema = {}, route } = document;
      const completed = {
        ...schema,
        ...(route.config?.isPublic && { security: [] }),
        // An upload is streamed by its route, so its body cannot also be a schema that Fastify validates.
        ...(schema.consumes?.includes('multipart/form-data') && { body: UPLOAD_BODY }),
        response: { ...(schema.response ?? {}), default: PROBLEM_RESPONSE },
      };
      return jsonSchemaTransform({ ...document, schema: completed });
    },
    transformObject: jsonSchemaTransformObject,
  });
  await app.register(swaggerUi, {
    routePrefix: '/api/docs',
    theme: { title: 'Runthrough API' },
    uiConfig: { layout: 'BaseLayout' },
  });
}
