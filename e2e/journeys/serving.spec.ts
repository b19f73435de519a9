import { expect, test } from '../harness';

test.describe('serving the web application', { tag: '@once' }, () => {
  test('answers any of its addresses with the page, which is never cached', async ({ request }) => {
    for (const path of ['/', '/index.html', '/schedule/items/unknown?view=list']) {
      const answer = await request.get(path);
      expect(answer.status(), path).toBe(200);
      expect(answer.headers()['cache-control'], path).toBe('no-cache');
      expect(await answer.text(), path).toContain('<div id="root">');
    }
  });

  test('sends hashed files compressed, to be kept for good', async ({ request }) => {
    const files = (await (await request.get('/')).text()).match(/\/assets\/index-[\w-]+\.(js|css)/g) ?? [];
    expect(files).toHaveLength(2);
    for (const file of files) {
      const answer = await request.get(file, { headers: { 'Accept-Encoding': 'gzip' } });
      expect(answer.headers(), file).toMatchObject({
        'content-encoding': 'gzip',
        'cache-control': 'public, max-age=31536000, immutable',
      });
    }
  });

  test('sends the program smaller still to a browser that takes Brotli', async ({ request }) => {
    const [program = ''] = /\/assets\/index-[\w-]+\.js/.exec(await (await request.get('/')).text()) ?? [];
    const headers = { 'Accept-Encoding': 'gzip, deflate, br' };
    const packed = await request.get(program, { headers });
    expect(packed.headers()).toMatchObject({
      'content-encoding': 'br',
      'content-type': expect.stringContaining('javascript'),
      'cache-control': 'public, max-age=31536000, immutable',
      vary: 'Accept-Encoding',
    });
    const plain = await request.get(program, { headers: { 'Accept-Encoding': 'identity' } });
    expect(await packed.text()).toBe(await plain.text());
    expect((await request.get('/assets/index-older.js', { headers })).status()).toBe(404);
  });

  test('sends the files beside the page as themselves', async ({ request }) => {
    expect((await request.get('/theme.js')).headers()['content-type']).toContain('javascript');
    expect((await request.get('/favicon.svg')).headers()['content-type']).toContain('image/svg+xml');
    expect((await request.get('/manifest.json')).headers()['content-type']).toContain('application/json');
    expect((await request.get('/sw.js')).headers()).toMatchObject({
      'content-type': expect.stringContaining('javascript'),
      'cache-control': 'no-cache',
    });
  });

  test('passes off no page as a missing file or route', async ({ request }) => {
    const file = await request.get('/assets/from-an-older-release.js');
    expect(file.status()).toBe(404);
    expect(file.headers()['cache-control']).toBe('no-cache');

    const route = await request.get('/api/nothing');
    expect(route.status()).toBe(404);
    expect(await route.json()).toMatchObject({ error: { code: 'ROUTE_NOT_FOUND' } });
  });

  test('shows the contract as a page', async ({ page }) => {
    await page.goto('/api/docs');
    await expect(page.getByText('/api/timeline', { exact: true })).toBeVisible();
  });
});
