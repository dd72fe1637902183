import { defineLoader, matchUrl, replacePath } from 'redux-named-routes';
import {
  createFindMyWay,
  createFloorStore,
  createOurStore,
  createRegistry,
  createRou3,
  OURS,
} from './contenders.js';
import { median, race, ratio, report } from './measure.js';
import { generateCases, generatePatterns, generateSiblings, SCRIPTS } from './tables.js';

const repeat = (count) => Array.from({ length: count }, () => ({}));
const always = () => true;

/** Set-up ends with the first match, which is when we compile. */
function setUps(count) {
  const patterns = generatePatterns(count);
  const [url] = patterns;
  const read = Boolean;
  return {
    [OURS]: { run: () => matchUrl(createRegistry(patterns), url), read },
    rou3: { run: () => createRou3(patterns), read },
    'find-my-way': { run: () => createFindMyWay(patterns).find('GET', url), read },
  };
}

async function reportGrowth(label, count, create) {
  const { small, large } = await race(
    { small: create(1), large: create(10) },
    repeat(count),
    always,
  );
  report(label, ratio(large, small));
}

export async function measureGrowth() {
  console.log('\nSet-up with 1,000 routes');
  const rounds = await race(setUps(1000), repeat(1), always);
  report('milliseconds', median(rounds[OURS]) / 1000);
  for (const peer of ['rou3', 'find-my-way'])
    report(`ours / ${peer}`, ratio(rounds[OURS], rounds[peer]));

  console.log('\nTime with ten times the input (10 is linear)');
  await reportGrowth('set-up, 1,000 to 10,000 routes', 2, (times) => setUps(1000 * times)[OURS]);
  await reportGrowth('matchUrl, 1,000 to 10,000 routes', 1, (times) => {
    const patterns = generatePatterns(1000 * times);
    const [routes, cases] = [createRegistry(patterns), generateCases(patterns)];
    return { run: () => cases.every(({ url }) => matchUrl(routes, url)) };
  });

  const routes = createRegistry(['/files/*']);
  const replacing = (url) => ({
    create: () => createOurStore(routes),
    run: (_, store) => store.dispatch(replacePath(url)),
    read: (_, store) => store.getState().routing.path === url,
  });
  await reportGrowth('a navigation, 6,000 to 60,000 characters', 50, (times) =>
    replacing(`/files${'/a%20b'.repeat(1000 * times)}`),
  );
  const toSearch = (keys) => Array.from({ length: keys }, (_, i) => `k${i}=1`).join('&');
  for (const keys of [100, 1000]) {
    await reportGrowth(`a navigation, ${keys} to ${keys * 10} query keys`, 10_000 / keys, (times) =>
      replacing(`/files?${toSearch(keys * times)}`),
    );
  }
  // The floor: an object with this many keys costs the engine more for each.
  await reportGrowth('no router, 1000 to 10000 query keys into an object', 10, (times) => {
    const search = toSearch(1000 * times);
    return { run: () => readIntoObject(search).k0 === '1' };
  });
}

function readIntoObject(search) {
  const query = {};
  new URLSearchParams(search).forEach((text, key) => (query[key] = text));
  return query;
}

export async function measureScripts() {
  console.log('\nmatchUrl with 1,000 sibling routes, in URLs as a browser encodes them');
  const contenders = Object.entries(SCRIPTS).map(([script, letters]) => {
    const patterns = generateSiblings(letters, 1000);
    const [routes, cases] = [createRegistry(patterns), generateCases(patterns)];
    const run = (position) => matchUrl(routes, cases[position].url);
    // The same seed picks the same route at each position, whatever the script.
    return [script, { run, read: ({ name }) => name, cases }];
  });
  const { cases } = contenders[0][1];
  const expected = (position) => `r${cases[position].index}`;
  const { Latin, ...others } = await race(
    Object.fromEntries(contenders),
    [...cases.keys()],
    expected,
  );
  for (const [script, micros] of Object.entries(others)) {
    const times = [micros, Latin].map((rounds) => median(rounds).toFixed(2));
    report(`${script} / Latin (${times.join(' / ')} µs)`, ratio(micros, Latin));
  }
}

export async function measureIdleCost() {
  console.log('\nAn unrelated action');
  const run = (_, store) => store.dispatch({ type: 'other' }).type === 'other';
  const rounds = await race(
    {
      ours: { create: () => createOurStore(createRegistry(generatePatterns(1000))), run },
      floor: { create: createFloorStore, run },
    },
    repeat(200_000),
    always,
  );
  report('microseconds', median(rounds.ours));
  report('ours / redux-first-history', ratio(rounds.ours, rounds.floor));
}

export function measureHeap() {
  console.log('\nHeap');
  const routes = createRegistry(['/users/:id']);
  const record = defineLoader(routes.r0, ({ params }) => Array(100).fill(params.id), {
    cache: true,
  });
  for (const [label, count, loader] of [
    ['bytes kept per replace, over 100,000', 100_000],
    ['the same with a cached loader, over 10,000 records', 10_000, record],
  ]) {
    const store = createOurStore(routes, loader);
    let id = 0;
    const heapAfter = (times) => {
      for (let i = 0; i < times; i++) store.dispatch(replacePath(routes.r0, id++));
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(20_000);
    report(label, (heapAfter(count) - before) / count, 1);
  }
}
