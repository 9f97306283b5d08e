import { MEGABYTE } from '@runthrough/shared';
import { api } from '../api/request.ts';
import { sendFile } from './send-file.ts';
import { type Purpose, sendResumable } from './send-resumable.ts';

/** Sound that is smaller is sent again sooner than it is resumed. */
const RESUMABLE_FROM_BYTES = 24 * MEGABYTE;

/** Posts a small file whole, and a large one in chunks that outlast a lost connection. */
export async function postFile<Reply>(
  { path, query, purpose }: { path: string; query: Record<string, string>; purpose: Purpose },
  file: File,
  signal: AbortSignal,
  onSent: (bytes: number) => void,
): Promise<Reply> {
  if (file.size < RESUMABLE_FROM_BYTES)
    return sendFile(`/api/v1${path}?${new URLSearchParams(query)}`, file, signal, onSent);
  const resumableId = await sendResumable(file, purpose, signal, onSent);
  return api.post(`${path}?${new URLSearchParams({ ...query, resumableId })}`);
}
