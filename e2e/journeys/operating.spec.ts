import { expect, test } from '../harness';

const owner = { email: 'owner@example.com', password: 'a long enough one' };

test.use({
  installation: 'empty',
  variables: {
    ADMIN_EMAIL: owner.email,
    ADMIN_PASSWORD: owner.password,
    TRUST_PROXY: 'true',
    LOG_LEVEL: 'trace',
  },
});

test(
  'an owner starts behind a proxy, is locked out and gets back in',
  { tag: '@once' },
  async ({ server, request }) => {
    const headers = {
      Origin: 'https://house.example',
      'X-Forwarded-Host': 'house.example',
      'X-Forwarded-For': '192.0.2.1, 192.0.2.2',
    };
    const login = await request.post('/api/auth/login', { data: owner, headers });
    expect(await login.json()).toMatchObject({ user: { role: 'admin' } });
    await expect(await request.post('/api/areas', { data: { name: 'Attic' }, headers })).toBeOK();
    expect(await (await request.get('/api/audit-log?pageSize=1')).json()).toMatchObject({
      items: [{ action: 'login', address: '192.0.2.2' }],
    });
    const cookie = (await request.storageState()).cookies[0]?.value ?? '';

    const password = /^ {2}(\S+)$/m.exec(await server.run('reset-password', owner.email))?.[1] ?? '';

    expect((await request.get('/api/areas')).status()).toBe(401);
    expect((await request.post('/api/auth/login', { data: owner })).status()).toBe(401);
    await expect(await request.post('/api/auth/login', { data: { ...owner, password } })).toBeOK();
    for (const secret of [owner.email, owner.password, password, cookie]) expect(server.log()).not.toContain(secret);
  },
);
