/** Something the person starting the service has to mend. It is printed as its message alone, with no stack. */
export class StartupError extends Error {}

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
