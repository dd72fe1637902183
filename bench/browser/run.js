// One React and Redux app on each router, in Chromium. A number sets the rounds, `--only <name>`
// picks one of suites.js, and `--against <folder>` adds a built checkout to the start-up phases.
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/findBrowsers.js';
import { median, ratio, report } from '../measure.js';
import { serveApp } from './serveApp.js';
import { suites } from './suites.js';

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' }, against: { type: 'string' } },
  allowPositionals: true,
});
const { only, against } = values;
const ROUNDS = Number(positionals[0] ?? 15);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1) {
  throw new Error(`Expected a number of rounds, such as 15, but got "${positionals[0]}".`);
}
if (only && !Object.hasOwn(suites, only)) {
  throw new Error(`Expected ${Object.keys(suites).join(' or ')} after --only, but got "${only}".`);
}

const PEERS = ['tanstack', 'reactRouter'];
/** The four phases together, over those of the other checkout. */
const PHASES_TARGET = 0.5;

/** Each load has a context of its own, so none profits from another's compiled code. */
async function measureLoad(browser, url, { path, input }) {
  const page = await browser.newPage();
  try {
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    await page.goto(url + path);
    const measured = page.evaluate(
      (json) => window.measure(JSON.parse(json)),
      JSON.stringify(input),
    );
    const times = Object.entries(await Promise.race([measured, failure]));
    // Work that is repeated in one load counts with its median.
    return Object.fromEntries(times.map(([key, time]) => [key, median([time].flat())]));
  } finally {
    await page.close();
  }
}

async function measureRounds(browser, servers, suite) {
  const names = Object.keys(servers);
  const loads = Object.fromEntries(names.map((name) => [name, []]));
  // Round -1 warms the browser up. The order turns each round, so that no one always runs first.
  for (let round = -1; round < ROUNDS; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + 1 + turn) % names.length];
      const times = await measureLoad(browser, servers[name].url, suite);
      if (round >= 0) loads[name].push(times);
    }
  }
  return loads;
}

function printRow({ key, title, target, peers = PEERS }, apps, loads) {
  const timesOf = (name) => loads[name].map((times) => times[key]);
  const medianOf = (name) => median(timesOf(name));
  console.log(`\n${title}`);
  for (const name of Object.keys(loads)) report(apps[name] ?? against, medianOf(name));

  const [peer] = peers.toSorted((a, b) => medianOf(a) - medianOf(b));
  const label = `Ratio to ${peers.length > 1 ? 'the faster peer, ' : ''}${apps[peer]}`;
  report(label, ratio(timesOf('ours'), timesOf(peer)), target);
}

/** Prints the median of each phase and of their sum, and returns that sum for each load. */
function printPhases(title, phases, loads) {
  console.log(`\nThe phases of start-up ${title}, ms`);
  for (const phase of phases) report(phase, median(loads.map((times) => times[phase])));
  const sums = loads.map((times) => phases.reduce((sum, phase) => sum + times[phase], 0));
  report('Together', median(sums));
  return sums;
}

async function runSuite(browser, suite) {
  const { title, folder, script, apps, rows, phases } = suite;
  const servers = {};
  try {
    for (const name of Object.keys(apps))
      servers[name] = await serveApp(`${folder}/${name}`, { script });
    if (against && phases)
      servers.other = await serveApp(`${folder}/ours`, { script, checkout: against });
    console.log(`\n== ${title} ==`);
    const loads = await measureRounds(browser, servers, suite);
    for (const row of rows) printRow(row, apps, loads);

    const ours = phases && printPhases('in this checkout', phases, loads.ours);
    if (loads.other) {
      const theirs = printPhases(`in ${against}`, phases, loads.other);
      report('Ratio of this checkout to that one', ratio(ours, theirs), PHASES_TARGET);
    }
  } finally {
    for (const server of Object.values(servers)) server.close();
  }
}

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  console.log(`Chromium ${browser.version()}. Medians of ${ROUNDS} interleaved page loads.`);
  for (const suite of only ? [suites[only]] : Object.values(suites)) await runSuite(browser, suite);
} finally {
  await browser.close();
}
