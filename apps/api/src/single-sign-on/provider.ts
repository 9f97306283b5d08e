import type { Config, Logger } from '@runthrough/server';
import * as oidc from 'openid-client';
import { Refusal } from '../http/refusal.ts';

export const CALLBACK_PATH = '/api/auth/sso/callback';

export interface Identity {
  /** A subject is only unique at its issuer, so another provider's cannot open an account. */
  key: { providerId: string; accountId: string };
  email: string | undefined;
  name: string | undefined;
}

/** What ties a provider's answer to the browser that asked. */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

/** An OpenID Connect provider, used with the authorization code flow and PKCE. */
export class Provider {
  readonly #settings: NonNullable<Config['oidc']>;
  readonly #redirectUri: string;
  readonly #log: Logger;

  constructor(settings: NonNullable<Config['oidc']>, publicOrigin: string, log: Logger) {
    this.#settings = settings;
    this.#redirectUri = publicOrigin + CALLBACK_PATH;
    this.#log = log;
  }

  async begin(): Promise<{ url: string; challenge: Challenge }> {
    const challenge = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
    const url = oidc.buildAuthorizationUrl(await this.#discover(), {
      redirect_uri: this.#redirectUri,
      scope: 'openid email profile',
      state: challenge.state,
      nonce: challenge.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(challenge.verifier),
      code_challenge_method: 'S256',
    });
    return { url: url.href, challenge };
  }

  /** `query` is what the provider sent the browser back with. */
  async finish(query: string, { state, nonce, verifier }: Challenge): Promise<Identity> {
    const configuration = await this.#discover();
    try {
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const tokens = await oidc.authorizationCodeGrant(configuration, new URL(`${this.#redirectUri}?${query}`), checks);
      const claims = tokens.claims() as oidc.IDToken;
      const { email, name, preferred_username } = claims.email
        ? claims
        : await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      const textOf = (claim: unknown) => (typeof claim === 'string' && claim.trim() ? claim : undefined);
      return {
        key: { providerId: `oidc ${claims.iss}`, accountId: claims.sub },
        email: textOf(email),
        name: textOf(name) ?? textOf(preferred_username),
      };
    } catch (error) {
      if (error instanceof oidc.AuthorizationResponseError)
        throw new Refusal('forbidden', `Signing in with ${this.#settings.name} was cancelled or refused.`);
      throw this.#trouble(error, 'gave an answer that could not be used');
    }
  }

  /** Asked each time, so that a provider which was down at start, or has new keys, needs no restart here. */
  async #discover(): Promise<oidc.Configuration> {
    const { issuer, clientId, clientSecret } = this.#settings;
    const options = { timeout: 10, execute: issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [] };
    const proof = clientSecret ? oidc.ClientSecretBasic(clientSecret) : oidc.None();
    return oidc.discovery(new URL(issuer), clientId, undefined, proof, options).catch((error) => {
      throw this.#trouble(error, 'could not be reached');
    });
  }

  #trouble(error: unknown, what: string): Refusal {
    // The whole error may hold tokens.
    const { message, code, error: reason } = error as Record<string, unknown>;
    this.#log.error({ cause: { message, code, reason } }, `The OpenID Connect provider ${what}`);
    return new Refusal(
      'unavailable',
      `The sign-in service ${what}. Try again; if it keeps failing, the server’s log says why.`,
    );
  }
}
