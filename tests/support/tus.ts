export const tusMetadata = (fields) =>
  Object.entries(fields)
    .map(([key, value]) => `${key} ${Buffer.from(value).toString('base64')}`)
    .join();

/** The steps of a resumable upload, one by one. */
export function tusClient({ origin }, { token }) {
  const url = `${origin}/api/v1/uploads`;
  const common = { authorization: `Bearer ${token}`, 'tus-resumable': '1.0.0' };
  const chunkHeaders = (offset) => ({
    ...common,
    'upload-offset': offset,
    'content-type': 'application/offset+octet-stream',
  });
  return {
    chunkHeaders,
    async begin(sizeBytes, metadata) {
      const reply = await fetch(url, {
        method: 'POST',
        headers: { ...common, 'upload-length': sizeBytes, 'upload-metadata': tusMetadata(metadata) },
      });
      if (!reply.ok) throw new Error(await reply.text());
      return reply.headers.get('location').split('/').at(-1);
    },
    send: (id, offset, body) => fetch(`${url}/${id}`, { method: 'PATCH', headers: chunkHeaders(offset), body }),
    async offsetOf(id) {
      const reply = await fetch(`${url}/${id}`, { method: 'HEAD', headers: common });
      return reply.ok ? Number(reply.headers.get('upload-offset')) : null;
    },
  };
}
