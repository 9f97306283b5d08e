import { afterAll, expect, it } from 'vitest';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { button, chooseFromMenu, expectWellMade, field, sharedBrowser } from '../support/browser.ts';
import { signUp } from '../support/client.ts';
import { startIdentityProvider } from '../support/identity-provider.ts';
import { freshService } from '../support/service.ts';

const PORT = String(await freePort());
const provider = await startIdentityProvider(`http://localhost:${PORT}`);
const service = freshService({ PORT, ...provider.settings });
const openPage = sharedBrowser();
const options = { isSecure: true, alsoReaches: provider.settings.OIDC_ISSUER };

afterAll(provider.stop);

it('lets an admin make a password link and disable an account', async () => {
  const [admin, member] = [await signUp(service, { isAdmin: true }), await signUp(service, { name: 'Forgetful' })];
  const page = await openPage(service, { ...options, user: admin.user });
  await page.goto('/');
  await chooseFromMenu(page, 'Account', 'Server');
  await page.getByText('Nothing has failed').waitFor();
  await expectWellMade(page);
  await chooseFromMenu(page, 'Options for Forgetful', 'password link');

  const theirs = await openPage(service, options);
  await theirs.goto(await field(page, 'Link').inputValue());
  await theirs.getByLabel('New password').pressSequentially('a new password\n');
  await theirs.getByText('Start with a song').waitFor();
  await member.send('get', '/me').expect(401);

  await button(page, 'Close').tap();
  await chooseFromMenu(page, 'Options for Forgetful', 'Disable');
  await page.getByText('Disabled ·').waitFor();
  await theirs.reload();
  await button(theirs, 'Sign in').waitFor();
});

it('signs in through a provider, and says why when that fails', async () => {
  const page = await openPage(service, options);
  await page.goto('/settings');
  provider.next = null;
  await button(page, 'Continue with Studio ID').tap();
  await page.getByText('Studio ID was cancelled').waitFor();

  provider.next = { sub: 'one', email: 'one@example.org', name: 'From the provider' };
  await page.goto('/settings');
  await button(page, 'Continue with Studio ID').tap();
  await page.getByText('Connected to Studio ID').waitFor();
  await button(page, 'Set a password').tap();
  await page.getByLabel('New password').pressSequentially('a new password\n');
  await button(page, 'Change password').waitFor();
  expect(await service.db.account.count({ where: { user: { email: 'one@example.org' } } })).toBe(2);
});
