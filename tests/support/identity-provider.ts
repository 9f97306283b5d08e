import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

/**
 * A real OpenID Connect provider on loopback. In place of a sign-in form it has `next`: the claims of whoever comes
 * next, or null for someone who cancels.
 */
export async function startIdentityProvider(appOrigin) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const settings = {
    OIDC_ISSUER: issuer,
    OIDC_CLIENT_ID: 'runthrough',
    OIDC_CLIENT_SECRET: 'a secret: 100%',
    OIDC_NAME: 'Studio ID',
    PUBLIC_URL: appOrigin,
  };
  const control = { settings, next: null, stop: () => server.close().closeAllConnections() };

  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'runthrough',
        client_secret: settings.OIDC_CLIENT_SECRET,
        redirect_uris: [`${appOrigin}/api/auth/sso/callback`],
      },
    ],
    jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['a key for tests'] },
    claims: { email: ['email'], profile: ['name'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
    findAccount: (_context, accountId) => ({ accountId, claims: () => control.next }),
  });

  async function answer(request, response) {
    if (!control.next) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId: control.next.sub, clientId: 'runthrough' });
    grant.addOIDCScope('openid email profile');
    return provider.interactionFinished(request, response, {
      login: { accountId: control.next.sub },
      consent: { grantId: await grant.save() },
    });
  }
  const serve = provider.callback();
  server.on('request', (request, response) =>
    (request.url.startsWith('/interaction/') ? answer : serve)(request, response),
  );
  return control;
}
