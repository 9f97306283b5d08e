import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { IncomingMessage, type OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import helmet, { type HelmetOptions } from 'helmet';

export async function registerSecurityHeaders(app: FastifyInstance, webRoot: string): Promise<void> {
  const forPages = headersOf({
    contentSecurityPolicy: {
      // The defaults upgrade every request to HTTPS, which breaks plain HTTP on a LAN.
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // Slowing music down is WebAssembly.
        scriptSrc: ["'self'", "'wasm-unsafe-eval'", ...(await inlineScriptHashes(webRoot))],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:'],
        mediaSrc: ["'self'", 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // With `no-referrer`, browsers also send `Origin: null` to the page's own server.
    referrerPolicy: { policy: 'same-origin' },
    // Whether a host is HTTPS for good is for the proxy in front to say.
    strictTransportSecurity: false,
    // Browsers ignore these two on plain HTTP, and complain in the console.
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
  // Data and media run no scripts, and the list of those that pages may run is long.
  const forData = {
    ...forPages,
    'content-security-policy': "default-src 'none';media-src 'self';frame-ancestors 'none'",
  };
  app.addHook('onRequest', ({ url }, reply, done) => {
    reply.headers(url.startsWith('/api/v1/') ? forData : forPages);
    done();
  });
}

/** Helmet would work them out again for each request. */
function headersOf(options: HelmetOptions): OutgoingHttpHeaders {
  const response = new ServerResponse(new IncomingMessage(new Socket()));
  helmet(options)(response.req, response, () => undefined);
  return response.getHeaders();
}

/** Next.js starts each exported page with inline scripts. Allowing just those keeps any other from running. */
async function inlineScriptHashes(webRoot: string): Promise<Set<string>> {
  const pages = (await readdir(webRoot, { recursive: true })).filter((name) => name.endsWith('.html'));
  const hashes = new Set<string>();
  for (const page of pages) {
    const html = await readFile(join(webRoot, page), 'utf8');
    for (const [, script] of html.matchAll(/<script\b[^>]*>(.*?)<\/script>/gs)) {
      if (script) hashes.add(`'sha256-${createHash('sha256').update(script).digest('base64')}'`);
    }
  }
  return hashes;
}
