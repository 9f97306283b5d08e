const BY_ERROR_NAME: Record<string, string> = {
  NotAllowedError:
    'The microphone is blocked for this site. Allow it in the site settings beside the address, then try again. ' +
    'On an iPhone, tap the page menu, then Website Settings.',
  NotFoundError: 'No microphone was found. Plug one in or pair a headset, then try again.',
  NotReadableError:
    'The microphone is in use or switched off. End any call, close other apps that record, then try again.',
};

export const INSECURE_ORIGIN = 'Browsers only allow the microphone over HTTPS, and this page came over plain HTTP.';

export const NO_RECORDING = 'This browser cannot record. Update it, or on an iPhone check Lockdown Mode for this site.';

/** Why the microphone could not be had, and what to do about it. */
export function microphoneTroubleOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  return BY_ERROR_NAME[name] ?? 'The microphone could not be started. Check your connection, then try again.';
}
