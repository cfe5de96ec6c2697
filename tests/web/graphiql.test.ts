import { readdirSync } from 'node:fs';
import { seriousFindings } from '../support/accessibility.js';
import { openPage } from '../support/browser.js';
import { startGateway } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll } from '../support/stand-ins.js';

afterAll(closeAll);

describeWithProgram('chromium')('GraphiQL', () => {
  it('opens on the examples and runs the first, with no other host', async () => {
    const plinth = await startGateway({}, { allowSample: true });
    const { page, problems } = await openPage();
    await page.goto(`${plinth.url}/graphql`);
    await page.locator('.graphiql-execute-button').click();
    await page.locator('.result-window').getByText('Clothespin').first().waitFor();
    if (process.env.PLINTH_TEST_SCREENSHOTS)
      await page.screenshot({ path: `${process.env.PLINTH_TEST_SCREENSHOTS}/graphiql.png` });
    expect(await page.locator('.graphiql-tab').count()).toBe(readdirSync('web/graphiql/examples').length);
    expect(await seriousFindings(page)).toEqual([]);
    expect(problems).toEqual([]);
  });
});
