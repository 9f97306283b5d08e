/** Characters that no file system takes become dashes. */
export function safeFileName(name: string): string {
  return name.replace(/[\p{Cc}/\\:*?"<>|]+/gu, '-').replace(/^[.\s]+/, '');
}

/** A `Content-Disposition` after RFC 6266: an ASCII name for old clients, and the real one. */
export function attachment(name: string): string {
  const safeName = safeFileName(name);
  const asciiName = safeName.replace(/[^\x20-\x7e]|%/gu, '_');
  const encodedName = encodeURIComponent(safeName).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${asciiName}"; filename*=UTF-8''${encodedName}`;
}
