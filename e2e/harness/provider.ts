import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import Provider from 'oidc-provider';
import { freePort } from './server';

export interface Person {
  claims: { email?: string; email_verified?: boolean; name?: string; preferred_username?: string };
  /** Leaves the claims out of the ID token, as Authelia does. */
  onlyInUserinfo?: boolean;
}

export type IdentityProvider = Awaited<ReturnType<typeof createProvider>>;

const CLIENT_ID = 'cornerstone';
const CLIENT_SECRET = 'a secret that both sides of the journey know';
const LIFETIME_SECONDS = 600;

/**
 * A real OpenID provider on loopback, at first not running. It is `localhost` while the program is `127.0.0.1`:
 * a browser holds strict cookies back only between different sites, and another port would not make one.
 */
export async function createProvider(redirectUri: string, people: Record<string, Person>) {
  const port = await freePort();
  const issuer = `http://localhost:${port}`;
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
  const secrets = [CLIENT_SECRET];
  const server = createServer();

  function configure(secret: string) {
    const provider = new Provider(issuer, {
      clients: [{ client_id: CLIENT_ID, client_secret: secret, redirect_uris: [redirectUri] }],
      jwks: { keys: [key] },
      cookies: { keys: [randomUUID()] },
      pkce: { required: () => true },
      claims: { email: ['email', 'email_verified'], profile: ['name', 'preferred_username'] },
      conformIdTokenClaims: false,
      ttl: Object.fromEntries(
        ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'Session'].map((kind) => [kind, LIFETIME_SECONDS]),
      ),
      // The library's own pages load a font from another host.
      features: { devInteractions: { enabled: false } },
      renderError: (context, error) => void (context.body = error),
      findAccount: (_context, sub) => ({
        accountId: sub,
        claims: (use) =>
          use === 'id_token' && people[sub]?.onlyInUserinfo ? { sub } : { sub, ...people[sub]?.claims },
      }),
    });
    provider.on('grant.success', ({ body }) => {
      const { access_token, id_token } = body as { access_token: string; id_token: string };
      secrets.push(access_token, id_token);
    });
    return provider;
  }

  return {
    issuer,
    variables: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: CLIENT_ID, OIDC_CLIENT_SECRET: CLIENT_SECRET },
    /** The client secret, and every token handed out so far. */
    secrets,
    /** Also restarts it. With another secret, the program's is the wrong one. */
    async start(secret = CLIENT_SECRET) {
      const provider = configure(secret);
      const protocol = provider.callback();
      server.removeAllListeners('request').on('request', (request: IncomingMessage, response: ServerResponse) => {
        if (request.url === '/favicon.ico') response.writeHead(204).end();
        else if (request.url?.startsWith('/interaction/')) void ask(provider, Object.keys(people), request, response);
        else void protocol(request, response);
      });
      if (!server.listening) await once(server.listen(Number(port), '127.0.0.1'), 'listening');
    },
    async stop() {
      if (!server.listening) return;
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** The provider's login page: a button for each person, and one to cancel. */
async function ask(provider: Provider, names: string[], request: IncomingMessage, response: ServerResponse) {
  const choice = new URL(request.url ?? '', provider.issuer).searchParams.get('choice');
  if (choice === null) {
    const buttons = [...names, 'Cancel'].map((name) => `<button name="choice" value="${name}">${name}</button>`);
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<!doctype html><form>${buttons.join('')}</form>`);
  } else if (choice === 'Cancel') {
    await provider.interactionFinished(request, response, { error: 'access_denied' });
  } else {
    const grant = new provider.Grant({ accountId: choice, clientId: CLIENT_ID });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId: choice }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }
}
