import type { Status } from '@runthrough/shared/api';

/** The two fields that everything the worker processes has. */
export function processingState({ status, errorMessage }: { status: Status; errorMessage: string | null }) {
  return { status, error: status === 'failed' && errorMessage ? { message: errorMessage } : null };
}
