// Not Playwright's own driver, which can't run Debian's Firefox and turns off the bfcache.
import puppeteer from 'puppeteer-core';
import { findChromium, findFirefox } from '../../../../scripts/findBrowsers.js';

async function launch(options) {
  const browser = await puppeteer.launch({ ...options, protocolTimeout: 120_000 });
  return {
    close: () => browser.close(),
    async openTab() {
      const page = await browser.newPage();
      return {
        goto: (url) => page.goto(url),
        run: (expression) => page.evaluate(expression),
        click: (x, y) => page.mouse.click(x, y),
        press: (key) => page.keyboard.press(key),
        close: () => page.close(),
      };
    },
  };
}

export const launchChromium = ({ throttles }) =>
  launch({
    executablePath: findChromium(),
    args: [
      '--disable-component-update',
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    ignoreDefaultArgs: throttles ? ['--disable-ipc-flooding-protection'] : [],
  });

export const launchFirefox = ({ throttles }) =>
  launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      // As users have it. Automation relaxes it.
      'security.fileuri.strict_origin_policy': true,
      'dom.navigation.navigationRateLimit.count': throttles ? 200 : 0,
    },
  });
