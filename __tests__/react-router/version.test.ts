import { readFileSync } from 'node:fs';
import * as imported from 'react-router';
import { RR } from './support/reactRouter';

test('runs on the React Router that its Jest project names', () => {
  const folder = require.resolve('react-router').replace(/[\\/]dist[\\/].*/, '');
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  expect([name, parseInt(version)]).toEqual(['react-router', ROUTER_MAJOR]);
  expect(
    jest.requireActual(folder + require.resolve('react-router').slice(folder.length)).Router,
  ).toBe(imported.Router);
});

test('the tests and the bindings share that copy', () => {
  expect(RR.Router).toBe(imported.Router);
});

test('the entry point exports three names', () => {
  const entry = jest.requireActual('redux-named-routes/react-router');
  expect(Object.keys(entry).sort()).toEqual(['StoreRouter', 'dataRouterHistory', 'toRouteObjects']);
});
