import { staysSignedIn } from './remember';

/** Leads to the single sign-on provider, and from there back to `path`. */
export const providerLogin = (path: string) =>
  `/api/auth/oidc/login?${new URLSearchParams({ redirect: path, remember: String(staysSignedIn()) })}`;

const REFUSALS = [
  'oidc_not_configured',
  'oidc_error',
  'invalid_state',
  'missing_email',
  'not_allowed',
  'email_conflict',
  'account_deactivated',
] as const;

/** Anyone can write a link to `/login?error=`, so its value is never shown itself. */
export const asRefusal = (error: string) => REFUSALS.find((known) => known === error) ?? 'oidc_error';
