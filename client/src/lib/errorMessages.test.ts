import { expect, it } from 'vitest';
import { activateLanguage } from '@/i18n';
import { refusal, stubApi } from '@/test';
import { api, unwrap } from './api';
import { describeError, describeFieldErrors } from './errorMessages';

function failureOf(response: Response) {
  stubApi({ 'GET /api/config': response });
  return unwrap(api.GET('/api/config')).catch((error: unknown) => error);
}

it.each([
  ['a code that a feature words', refusal(401, 'ACCOUNT_DEACTIVATED'), /has been deactivated/],
  ['an unknown code', refusal(409, 'NEW_RULE'), /Something went wrong/],
  [
    'a server that is down behind its proxy',
    new Response('<h1>Bad Gateway</h1>', { status: 502 }),
    /cannot be reached/,
  ],
  ['a 503 of our own', refusal(503, 'CONFLICT'), /clashes/],
  ['the limit of a proxy', new Response('Too large', { status: 413 }), /too large/],
  ['a throttle', new Response(null, { status: 429, headers: { 'Retry-After': '90' } }), /Try again in 2 minutes/],
])('describes %s', async (_case, response, sentence) => {
  expect(describeError(await failureOf(response))).toMatch(sentence);
});

it('words each refused field in the language of the user', async () => {
  await activateLanguage('de');
  const fields = [
    { path: '/notes', code: 'too_long', params: { max: 10000 } },
    { path: '/', code: 'required', params: { missingProperty: 'title' } },
    { path: '/lines/0/amount', code: 'new_rule' },
  ];
  expect(describeFieldErrors(await failureOf(refusal(400, 'VALIDATION_ERROR', { fields })))).toEqual({
    notes: 'Bitte höchstens 10.000 Zeichen verwenden.',
    title: 'Bitte ausfüllen.',
    'lines/0/amount': 'Dieser Wert ist nicht zulässig.',
  });
});
