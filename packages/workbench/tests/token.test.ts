import { expect, it } from 'vitest';
import {
  button,
  card,
  downloaded,
  dropFile,
  errorAt,
  eventually,
  expectAccessible,
  field,
  inBrowser,
} from './browser.ts';

const TOKEN = 'kata-sandi-123';

inBrowser('the workbench of a server with a token', { token: TOKEN }, ({ open }) => {
  it('calculates without it, asks for it at stored data, and keeps it out of the address', async () => {
    const page = await open();
    const addresses: string[] = [];
    page.on('request', (request) => addresses.push(request.url()));
    await card(page, 'Schedule').waitFor();
    await page.getByRole('link', { name: 'Portfolios' }).click();
    const input = field(page, 'Access token');
    for (const wrong of ['秘密', 'wrong']) {
      await input.fill(wrong);
      await input.press('Enter');
      await eventually(() => errorAt(input)).toBe('That is not this server’s token.');
    }
    await expectAccessible(page);

    await input.fill(TOKEN);
    await button(page, 'Unlock').click();
    await button(page, 'Try these policies').click();
    await button(page, 'Import').click();
    await button(page, 'Value the portfolio').click();
    await eventually(() => page.url()).toContain('valuation=');
    await page.reload();
    expect(String((await downloaded(button(page, 'Download CSV'))).bytes)).toContain('A-003');
    expect([...addresses, page.url()].join()).not.toContain(TOKEN);

    await button(page, 'Forget token').click();
    await input.waitFor();
    expect(await page.getByText('Sample').count()).toBe(0);
    expect(await page.evaluate(() => sessionStorage.length + localStorage.length)).toBe(0);
  });

  it('asks the reader of a link to an imported table for it', async () => {
    const page = await open('page=tables');
    await field(page, 'Access token').fill(TOKEN);
    await button(page, 'Unlock').click();
    await dropFile(page, 'Own.csv', `age,qx\n${Array.from({ length: 100 }, (_, age) => `${age},0.01`).join('\n')}`);
    await button(page, 'Import').click();
    await button(page, 'Calculate with this table').click();
    await eventually(() => page.url()).toContain('basis.mortality=own');

    const reader = await open(page.url());
    await field(reader, 'Access token').fill(TOKEN);
    await button(reader, 'Unlock').click();
    await reader.getByText('Male, 35 · Own · 5% interest').waitFor();
  });
});
