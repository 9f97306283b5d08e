import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { Problem } from '@runthrough/shared/api';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { z } from 'zod';

const DESCRIPTION = `Browsers sign in with a cookie; scripts send the \`token\` from signing in as a bearer token.
Times are seconds from the first decoded sample of a track. Errors are RFC 9457 problems.`;

const PROBLEM_RESPONSE = {
  description: 'The request was refused or failed',
  content: { 'application/problem+json': { schema: Problem } },
};

const UPLOAD_BODY = z.object({ file: z.file() });

export const NoContent = z.undefined().describe('Done');

/** Describes a reply that is a file. */
export function fileResponses(mediaType: string) {
  const content = { [mediaType]: { schema: z.file() } };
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
