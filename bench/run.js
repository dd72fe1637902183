// Times the built package beside its peers. `npm run bench -- 1000` runs one table alone.
process.env.NODE_ENV = 'production';

const { builders, matchers, navigators, OURS } = await import('./contenders.js');
const { measureGrowth, measureHeap, measureIdleCost } = await import('./growth.js');
const { median, race, ratio, report } = await import('./measure.js');
const { generateCases, generatePatterns, readGitHubPatterns } = await import('./tables.js');

const tables = {
  100: () => generatePatterns(100),
  1000: () => generatePatterns(1000),
  10000: () => generatePatterns(10_000),
  github: readGitHubPatterns,
};
/** Our time over a peer's, at 1,000 routes. */
const targets = { 'find-my-way': 1, rou3: 0.5, generatePath: 0.25, 'redux-first-history': 3 };
const works = [
  ['matchUrl', matchers, ({ index, params }) => [index, params]],
  ['buildUrl', builders, ({ url }) => url],
  ['pushPath', navigators, ({ url }) => url],
];

const [only] = process.argv.slice(2);
for (const table of only ? [only] : Object.keys(tables)) {
  const patterns = tables[table]();
  const cases = generateCases(patterns);
  console.log(`\nTable ${table}: ${patterns.length} routes, ${cases.length} URLs`);
  for (const [work, create, expected] of works) {
    const { [OURS]: ours, ...peers } = await race(create(patterns), cases, expected);
    for (const [peer, theirs] of Object.entries(peers)) {
      const times = `${median(ours).toFixed(2)} / ${median(theirs).toFixed(2)} µs`;
      const target = table === '1000' ? targets[peer] : undefined;
      report(`${work} / ${peer} (${times})`, ratio(ours, theirs), target);
    }
  }
}

if (!only) {
  await measureGrowth();
  await measureIdleCost();
  measureHeap();
}
