import type { MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import { Refusal } from './refusal.ts';

/** More than the multipart framing around one file ever takes. */
const FRAMING_BYTES = 16 * 1024;

export interface IncomingFile {
  fileName: string;
  content: AsyncIterable<Uint8Array>;
  /** Where it lies, if all of it is on disk already. */
  path?: string;
}

export interface Reception {
  maxBytes: number;
  tooLarge: Error;
  onProgress?(receivedBytes: number): Promise<void>;
}

/** The least that the file of this upload can weigh, known before any of it is read. */
export function announcedBytes({ headers }: FastifyRequest): number {
  return Math.max(0, Number(headers['content-length'] ?? 0) - FRAMING_BYTES);
}

/** Hands `use` the upload's field `file` as it arrives. Its content throws unless it arrives whole. */
export async function receiveFile<Result>(
  request: FastifyRequest,
  reception: Reception,
  use: (file: IncomingFile) => Promise<Result>,
): Promise<Result> {
  if (announcedBytes(request) > reception.maxBytes) throw reception.tooLarge;
  try {
    const part = await filePart(request, reception.maxBytes);
    return await use({ fileName: readableName(part.filename), content: contentOf(part, reception) });
  } finally {
    // Browsers read no reply until they have sent everything, so whatever is left is let through.
    request.raw.unpipe().resume();
  }
}

async function* contentOf({ file }: MultipartFile, { tooLarge, onProgress }: Reception) {
  // The parser only flags a file that it has cut at the limit, and then reads on to the end.
  const stopAtLimit = () => file.destroy();
  if (file.truncated) stopAtLimit();
  file.once('limit', stopAtLimit);

  let receivedBytes = 0;
  try {
    for await (const chunk of file) {
      yield chunk;
      receivedBytes += chunk.length;
      await onProgress?.(receivedBytes);
    }
  } catch {
    if (!file.truncated) throw cutShort();
  }
  if (file.truncated) throw tooLarge;
}

async function filePart(request: FastifyRequest, fileSize: number): Promise<MultipartFile> {
  const options = { limits: { fileSize, fields: 20, fieldSize: 1024 }, throwFileSizeLimit: false };
  const part = request.isMultipart() ? await request.file(options).catch(() => Promise.reject(cutShort())) : undefined;
  if (part?.fieldname !== 'file') {
    throw new Refusal('invalid', 'Send the file as multipart/form-data, in a field named "file".');
  }
  return part;
}

function cutShort(): Refusal {
  return new Refusal('invalid', 'The upload did not arrive whole. Nothing was saved; try again.');
}

/** Browsers send a quotation mark as `%22`, and macOS sends accents as separate characters. */
export function readableName(sentName = ''): string {
  return sentName
    .replaceAll('%22', '"')
    .replace(/\p{Cc}/gu, ' ')
    .normalize()
    .slice(0, 1000)
    .toWellFormed();
}
