/** Safari reads the address only after its own question has been answered. */
const KEEP_ADDRESS_MS = 60_000;

/** Hands something that was made in the page to the browser's downloads. */
export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}
