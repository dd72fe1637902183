import { isFluxStandardAction } from '@reduxjs/toolkit';
import * as api from 'redux-named-routes';
import { routes } from '../support/app';

const calls = [
  ['pushPath', routes.users.show, 42, { state: { a: 1 } }],
  ['pushPath', { name: 'users.show', params: { id: 42 } }],
  ['replacePath', '/about'],
  ['updateQuery', { page: 2, tag: undefined }],
  ['go', -2],
  ['goBack'],
  ['goForward'],
  ['proceedNavigation'],
  ['cancelNavigation'],
  ['reloadRouteData'],
];

test.each(calls.map(([name, ...args]) => ({ name, args })))(
  '$name makes a standard JSON action that only it matches',
  ({ name, args }) => {
    const action = api[name](...args);
    expect(isFluxStandardAction(action)).toBe(true);
    expect(JSON.parse(JSON.stringify(action))).toEqual(action);
    expect(action.type).toBe(api[name].type);
    const matching = calls.map(([other]) => other).filter((other) => api[other].match(action));
    expect(new Set(matching)).toEqual(new Set([name]));
  },
);

test('the committed action has the type of the older libraries', () => {
  expect(new Set([api.UPDATE_PATH, api.LOCATION_CHANGE, api.locationChanged.type])).toEqual(
    new Set(['@@router/LOCATION_CHANGE']),
  );
});

describe("one navigation's options", () => {
  const options = { scroll: false, focus: true, mask: '/about' };

  test.each([
    ['a route', [routes.users.show, 42, options]],
    ['a pattern', ['/users/:id', { id: 42 }, options]],
    ['a path', ['/users/42', undefined, options]],
    ['a name', [{ name: 'users.show', params: 42 }, options]],
  ])('go into the payload for %s', (_, args) => {
    expect(api.pushPath(...args).payload).toMatchObject(options);
  });

  test('updateQuery takes scroll and focus', () => {
    const { payload } = api.updateQuery({ page: 2 }, { scroll: true, focus: false });
    expect(payload).toEqual({ query: { page: 2 }, replace: false, scroll: true, focus: false });
  });

  test('those that are not set are absent', () => {
    const unset = { scroll: undefined, focus: undefined, mask: undefined };
    expect(api.pushPath('/about', undefined, unset).payload).toStrictEqual({ path: '/about' });
    expect(api.updateQuery({}, unset).payload).toStrictEqual({ query: {}, replace: false });
  });
});
