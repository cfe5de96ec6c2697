import { chromium } from 'playwright-core';
import { findProgram } from './programs.js';
import { closeLater } from './stand-ins.js';

/** A page that can reach only loopback. `problems` collects console errors and attempts to call other hosts. */
export async function openPage(options = {}) {
  const browser = closeLater(
    await chromium.launch({
      executablePath: findProgram('chromium'),
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic'],
    }),
  );
  const page = await (await browser.newContext(options)).newPage();
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  await page.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => {
      problems.push(`called ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, problems };
}
