/** A version 4 UUID. `crypto.randomUUID` does not exist on plain HTTP. */
export function newId(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(31))].map((byte) => (byte % 16).toString(16));
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => digits.pop() ?? '0');
}
