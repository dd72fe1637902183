// Times the built package beside its peers. `npm run bench -- 1000` runs one part alone.
process.env.NODE_ENV = 'production';

const { builders, matchers, navigators, OURS } = await import('./contenders.js');
const { measureGrowth, measureHeap, measureIdleCost, measureScripts } = await import('./growth.js');
const { median, race, ratio, report } = await import('./measure.js');
const { generateCases, generatePatterns, readGitHubPatterns } = await import('./tables.js');

const tables = {
  100: () => generatePatterns(100),
  1000: () => generatePatterns(1000),
  10000: () => generatePatterns(10_000),
  github: readGitHubPatterns,
};
/** Our time over a peer's, at 1,000 routes. */
const targets = { 'find-my-way': 1, 'redux-first-history': 5 };
const works = [
  ['matchUrl', matchers, ({ index, params }) => [index, params]],
  ['buildUrl', builders, ({ url }) => url],
  ['pushPath', navigators, ({ url }) => url],
];

const [only] = process.argv.slice(2);
const sections = {
  scripts: measureScripts,
  growth: measureGrowth,
  idle: measureIdleCost,
  heap: measureHeap,
};
const known = [...Object.keys(tables), ...Object.keys(sections)];
if (only && !known.includes(only)) throw new Error(`Expected one of ${known.join(', ')}.`);
const isWanted = (name) => !only || name === only;

for (const table of Object.keys(tables).filter(isWanted)) {
  const patterns = tables[table]();
  const cases = generateCases(patterns);
  console.log(`\nTable ${table}: ${patterns.length} routes, ${cases.length} URLs`);
  for (const [work, create, expected] of works) {
    const { [OURS]: ours, ...peers } = create(patterns);
    // In pairs, so that the garbage of a slow peer doesn't land in another's rounds.
    for (const [name, peer] of Object.entries(peers)) {
      const rounds = await race({ ours, [name]: peer }, cases, expected);
      const times = [rounds.ours, rounds[name]].map((micros) => median(micros).toFixed(2));
      const target = table === '1000' ? targets[name] : undefined;
      report(
        `${work} / ${name} (${times.join(' / ')} µs)`,
        ratio(rounds.ours, rounds[name]),
        target,
      );
    }
  }
}

for (const name of Object.keys(sections).filter(isWanted)) await sections[name]();
