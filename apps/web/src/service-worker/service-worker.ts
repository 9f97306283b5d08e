// Lets the app open, and kept routines play, without the server. It stores the app; pages store the routines.
import { KEPT_MEDIA_PATH } from '../offline/worker-contract.ts';
import { appFileFor, dropOldBuilds, mendBuild, storeBuild } from './app-files.ts';
import { keptMediaFor } from './kept-media.ts';

declare const self: ServiceWorkerGlobalScope;

// It can take over at once, since a page that is open goes on getting the files of its own build.
self.addEventListener('install', (event) => event.waitUntil(storeBuild().then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(dropOldBuilds().then(() => self.clients.claim())));

self.addEventListener('message', (event) => {
  event.waitUntil(mendBuild().then((answer) => event.ports[0]?.postMessage(answer)));
});

// All else, such as uploads, live events and tapes, goes straight to the network.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (!['GET', 'HEAD'].includes(request.method) || url.origin !== location.origin) return;
  const stored = KEPT_MEDIA_PATH.test(url.pathname) ? keptMediaFor(request) : appFileFor(request);
  if (stored) event.respondWith(stored.catch(() => undefined).then((response) => response ?? fetch(request)));
});
