import { BUILD_ID } from '../app/build.ts';
import { Store } from '../store.ts';
import type { WorkerAnswer } from './worker-contract.ts';

/** True once a newer version than this page's is on the device. The next page that is loaded will be that. */
export const hasNewVersion = new Store(false);

/** Not on plain HTTP, nor in an iPhone's Lockdown Mode. */
export function canWorkOffline(): boolean {
  return 'serviceWorker' in navigator && 'caches' in globalThis;
}

/** Installs the service worker, or looks for a newer one. Resolves to whether the app could now open with no server. */
export async function storeApp(): Promise<boolean> {
  const { serviceWorker } = navigator;
  serviceWorker.addEventListener('controllerchange', noteVersion);
  const registration = await serviceWorker.register('/service-worker.js').catch(() => serviceWorker.getRegistration());
  if (!registration) return false;
  if (registration.active) registration.update().catch(() => undefined);
  else await installed(registration.installing ?? registration.waiting);
  return (await askWorker(registration.active))?.isStored ?? false;
}

async function noteVersion(): Promise<void> {
  const answer = await askWorker(navigator.serviceWorker.controller);
  if (answer && answer.buildId > BUILD_ID) hasNewVersion.set(true);
}

function installed(worker: ServiceWorker | null): Promise<void> {
  return new Promise((resolve) => {
    if (!worker) return resolve();
    worker.addEventListener('statechange', () => ['activated', 'redundant'].includes(worker.state) && resolve());
  });
}

function askWorker(worker: ServiceWorker | null): Promise<WorkerAnswer | undefined> {
  return new Promise((resolve) => {
    if (!worker) return resolve(undefined);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    worker.postMessage('store-app', [port2]);
  });
}
