import { defineRoutes, pushPath } from 'redux-named-routes';
import { createApp, silence } from '../support/app';
import { readGitHubTemplates, toPattern } from '../support/github';

const templates = readGitHubTemplates();

test('one GitHub path can’t be expressed: it has two params in one segment', () => {
  expect(templates.length).toBeGreaterThan(650);
  expect(templates.filter((template) => !toPattern(template))).toEqual([
    '/repos/{owner}/{repo}/compare/{base}...{head}',
  ]);
});

test('every other is navigated to by name, with the right name and params', () => {
  const patterns = [...new Set(templates.map(toPattern).filter(Boolean))];
  const warn = silence('warn');
  const app = createApp({ routes: defineRoutes(Object.fromEntries(patterns.map((p) => [p, p]))) });
  // These differ from an earlier path only in a param's name, so the earlier one wins.
  const twins = {
    '/orgs/:org/attestations/:subject_digest': '/orgs/:org/attestations/:attestation_id',
    '/users/:username/attestations/:subject_digest':
      '/users/:username/attestations/:attestation_id',
  };
  expect(warn).toHaveBeenCalledTimes(2);

  const keysOf = (pattern) => [...pattern.matchAll(/:([\w-]+)/g)].map(([, key]) => key);
  const paramsOf = (pattern) =>
    Object.fromEntries(keysOf(pattern).map((key, i) => [key, `é/${i}%2F`]));
  for (const name of patterns) {
    app.dispatch(pushPath({ name, params: paramsOf(name) }));
    const winner = twins[name] ?? name;
    const { name: found, params, path } = app.state();
    expect([found, params, path]).toEqual([winner, paramsOf(winner), app.address()]);
  }
});
