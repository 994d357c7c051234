import { chromium } from 'playwright-core';
import { findChromium } from './setup/programs.js';

/** A headless Playwright `Browser` that makes no requests of its own. The caller closes it. */
export async function launchBrowser() {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('This test needs Chromium: `npm test` fetches it, or set CHROMIUM to its path.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
