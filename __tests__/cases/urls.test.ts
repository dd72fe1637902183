import { buildUrl, defineRoutes, matchUrl, pushPath } from 'redux-named-routes';
import { createApp, errorOf } from '../support/app';
import cases from './urls.json';

test.each(cases.match)('$url among $patterns matches $winner', (row) => {
  const routes = defineRoutes(Object.fromEntries(row.patterns.map((p, i) => [`r${i}`, p])));
  expect(matchUrl(routes, row.url)).toStrictEqual(
    row.winner && {
      name: `r${row.patterns.indexOf(row.winner)}`,
      params: row.params,
      query: row.query ?? {},
    },
  );
});

test.each(cases.build)('$pattern is built with $params', (row) => {
  for (const to of [row.pattern, defineRoutes({ only: row.pattern }).only]) {
    const build = () => buildUrl(to, row.params, row.options);
    if (row.error) expect(errorOf(build).code).toBe(row.error);
    else expect(build()).toBe(row.url);
  }
});

test.each(cases.navigate)('pushing $push at $at', (row) => {
  const app = createApp({ at: row.at, basename: row.basename });
  const before = app.state();
  const push = () => app.dispatch(pushPath(row.push));
  if (row.error) {
    expect(errorOf(push).code).toBe(row.error);
    expect(app.state()).toBe(before);
    expect(app.address()).toBe(row.at);
  } else {
    push();
    expect(app.state().path).toBe(row.path);
    expect(app.address()).toBe(row.address ?? row.path);
  }
});
