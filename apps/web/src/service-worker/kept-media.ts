import parseRange from 'range-parser';

/** The addresses of media change when the media do, so a kept file needs no checking with the server. */
export async function keptMediaFor(request: Request): Promise<Response | undefined> {
  const kept = await caches.match(request, { ignoreVary: true });
  const range = request.headers.get('range');
  return kept && range ? rangeOf(kept, range) : kept;
}

/** Safari plays no video unless ranges are answered, beginning with `bytes=0-1`. */
async function rangeOf(whole: Response, header: string): Promise<Response> {
  const file = await whole.blob();
  const ranges = parseRange(file.size, header, { combine: true });
  if (ranges === -1) return new Response(null, { status: 416, headers: { 'content-range': `bytes */${file.size}` } });
  // A header that cannot be read, or that asks for several ranges, may be answered with the whole.
  const range = ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
  if (!range) return new Response(file, { headers: whole.headers });

  const headers = new Headers(whole.headers);
  headers.set('content-range', `bytes ${range.start}-${range.end}/${file.size}`);
  headers.set('content-length', String(range.end + 1 - range.start));
  return new Response(file.slice(range.start, range.end + 1), { status: 206, headers });
}
