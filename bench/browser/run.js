// One React and Redux app on each router, in Chromium. An argument sets the number of rounds.
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/findBrowsers.js';
import { median, ratio, report } from '../measure.js';
import { DELAY_MS, serveApp } from './serveApp.js';
import { LINK_COUNT, ROUTE_COUNT, site } from './site.js';

const ROUNDS = Number(process.argv[2] ?? 15);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1) {
  throw new Error(`Expected a number of rounds, such as 15, but got "${process.argv[2]}".`);
}

const APPS = {
  noRouter: 'No router',
  ours: 'redux-named-routes',
  oursWithoutMemo: 'redux-named-routes, with no memo around the menu',
  tanstack: 'TanStack Router',
  reactRouter: 'React Router, data mode',
};
const PEERS = ['tanstack', 'reactRouter'];

const ROWS = [
  { key: 'firstPage', title: 'From defining the routes to the first page, ms', target: 0.7 },
  { key: 'click', title: 'From a click to the next page, ms', target: 0.7 },
  { key: 'lazyPage', title: `A lazy page, code and data ${DELAY_MS} ms each, ms`, target: 1.05 },
  { key: 'action', title: 'An action that has nothing to do with routing, µs' },
];

/** Each load has a context of its own, so none profits from another's compiled code. */
async function measureLoad(browser, url) {
  const page = await browser.newPage();
  try {
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    await page.goto(url + site.links[0].url);
    const measured = page.evaluate(
      (json) => window.measure(JSON.parse(json)),
      JSON.stringify(site),
    );
    const { clicks, ...times } = await Promise.race([measured, failure]);
    return { ...times, click: median(clicks) };
  } finally {
    await page.close();
  }
}

async function measureRounds(browser, servers) {
  const names = Object.keys(APPS);
  const loads = Object.fromEntries(names.map((name) => [name, []]));
  // Round -1 warms the browser up. The order turns each round, so that no one always runs first.
  for (let round = -1; round < ROUNDS; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + 1 + turn) % names.length];
      const times = await measureLoad(browser, servers[name].url);
      if (round >= 0) loads[name].push(times);
    }
  }
  return loads;
}

function printRow({ key, title, target }, loads) {
  const timesOf = (name) => loads[name].map((times) => times[key]);
  const medianOf = (name) => median(timesOf(name));
  console.log(`\n${title}`);
  for (const [name, label] of Object.entries(APPS)) report(label, medianOf(name));

  const [peer] = PEERS.toSorted((a, b) => medianOf(a) - medianOf(b));
  const label = `Ratio to the faster peer, ${APPS[peer]}`;
  report(label, ratio(timesOf('ours'), timesOf(peer)), target);
}

const servers = {};
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  for (const name of Object.keys(APPS)) servers[name] = await serveApp(name);
  console.log(
    `Chromium ${browser.version()}, ${ROUTE_COUNT} routes, a menu of ${LINK_COUNT} links. ` +
      `Medians of ${ROUNDS} interleaved page loads.`,
  );
  const loads = await measureRounds(browser, servers);
  for (const row of ROWS) printRow(row, loads);
} finally {
  await browser.close();
  for (const server of Object.values(servers)) server.close();
}
