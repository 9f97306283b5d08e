import type { ExportFormat, Routine } from '@runthrough/shared/api';
import { fetchOk } from '../api/request.ts';
import { isVisiting, tokenOfRoutineId } from '../publishing/visitors/link-id.ts';

/** A link gives its parts' files only when it allows downloads. */
export function mayExport({ id, parts }: Routine): boolean {
  return !isVisiting(id) || parts.some(({ downloadUrl }) => downloadUrl);
}

/** A download shows no reason when it is refused, so the server is asked first. The file is never held in memory. */
export async function downloadExport({ id }: Routine, format: ExportFormat, videos?: 'omit'): Promise<void> {
  const path = isVisiting(id) ? `/shared/${tokenOfRoutineId(id)}` : `/routines/${id}`;
  const url = `/api/v1${path}/export?${new URLSearchParams({ format, ...(videos && { videos }) })}`;
  await (await fetchOk(url)).body?.cancel();
  Object.assign(document.createElement('a'), { href: url, download: '' }).click();
}
