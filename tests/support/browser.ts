import { chromium } from 'playwright-core';
import { findProgram } from './programs.js';
import { closeLater } from './stand-ins.js';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** A browser that can resolve no name. Tests may share one, and the caller closes it. */
export const launchBrowser = () =>
  chromium.launch({
    executablePath: findProgram('chromium'),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic'],
  });

/**
 * A page that can reach only loopback. `problems` collects console errors and attempts to call other hosts.
 * Motion is reduced, so that the map jumps where it would fly: each frame of software WebGL is slow.
 */
export async function openPage(options = {}, browser = undefined) {
  browser ??= closeLater(await launchBrowser());
  const context = closeLater(await browser.newContext({ reducedMotion: 'reduce', ...options }));
  const page = await context.newPage();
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
