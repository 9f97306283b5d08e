import { STATUS_CODES } from 'node:http';
import { errorCode, isDiskFull, isOutage, UnusableMedia, type UnusableMediaReason } from '@runthrough/server';
import type { Problem } from '@runthrough/shared/api';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { notFound, REFUSAL_STATUS, Refusal } from './refusal.ts';

type Cause = Pick<Problem, 'status' | 'code' | 'detail' | 'current'>;

const TOO_MUCH: UnusableMediaReason[] = ['too-large', 'too-long', 'video-too-large', 'video-too-long', 'over-quota'];

/** Headers that a media route may have set before it failed. */
const FILE_HEADERS = ['content-disposition', 'content-length', 'etag', 'last-modified'];

/** The one place where errors become replies, as RFC 9457 problems. */
export function answerWithProblem(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const cause = causeOf(error);
  if (cause.status >= 500 && !(error instanceof Refusal)) request.log.error(error, 'A request failed');
  const problem: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[cause.status] ?? 'Error',
    ...cause,
    requestId: cause.status >= 500 ? request.id : undefined,
  };
  for (const header of FILE_HEADERS) reply.removeHeader(header);
  // Closing on a client that is still sending makes it see a broken pipe instead of the reason.
  const isUploading =
    /^multipart\/|offset\+octet-stream/.test(request.headers['content-type'] ?? '') && !request.raw.complete;
  if (isUploading && !reply.hasHeader('connection')) reply.header('connection', 'keep-alive');
  reply.code(cause.status).type('application/problem+json').send(JSON.stringify(problem));
}

function causeOf(error: FastifyError | Refusal | UnusableMedia): Cause {
  if (error instanceof Refusal) {
    return { status: REFUSAL_STATUS[error.reason], code: error.reason, detail: error.message, current: error.current };
  }
  if (error instanceof UnusableMedia) {
    return { status: TOO_MUCH.includes(error.reason) ? 413 : 422, code: error.reason, detail: error.message };
  }
  // Prisma's code for a row that was deleted for good while this request was at work on it.
  if (errorCode(error) === 'P2025') return causeOf(notFound('item'));
  if (error.validationContext === 'params') return causeOf(notFound('item'));
  if (error.validation) return { status: 400, code: 'invalid', detail: error.validation.map(describeIssue).join(' ') };
  if (isDiskFull(error)) {
    return { status: 507, code: 'disk-full', detail: 'The server has run out of disk space. Nothing was saved.' };
  }
  if (error.statusCode === 415) {
    const detail = 'Send fields as application/json, and a file as multipart/form-data in a field named "file".';
    return { status: 415, code: 'invalid', detail };
  }
  if (error.statusCode && error.statusCode < 500) {
    return { status: error.statusCode, code: 'invalid', detail: error.message };
  }
  if (isOutage(error))
    return { status: 503, code: 'unavailable', detail: 'The server has lost its database. Try again in a moment.' };
  return { status: 500, code: 'internal', detail: 'Something went wrong on the server. Try again in a moment.' };
}

function describeIssue({ instancePath, message = 'is not valid' }: { instancePath: string; message?: string }): string {
  const field = instancePath.slice(1).replaceAll('/', '.') || 'request body';
  // The project's own messages continue a sentence; zod's stand alone, and begin with a capital.
  return /^[a-z]/.test(message) ? `The ${field} ${message}.` : `The ${field} is not valid. ${message}.`;
}
