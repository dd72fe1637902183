/** @jest-environment jsdom */
/* global expect, jest, test */
test.each([
  ['redux-named-routes', 'createRouting'],
  ['redux-named-routes/react', 'Link'],
  ['redux-named-routes/react-router', 'StoreRouter'],
  ['redux-named-routes/react-router-5', 'toHistory4'],
  ['redux-named-routes/eslint', 'rules'],
])('%s has %s', (entry, name) => {
  expect(jest.requireActual(entry)[name]).toBeDefined();
});

test('a push moves the store and the address bar', () => {
  const { applyMiddleware, combineReducers, createStore } = jest.requireActual('redux');
  const { createRouting, defineRoutes } = jest.requireActual('redux-named-routes');
  const { toHistory4 } = jest.requireActual('redux-named-routes/react-router-5');
  const routing = createRouting({ routes: defineRoutes({ user: '/users/:id' }) });
  const reducer = combineReducers({ routing: routing.reducer });
  const store = createStore(reducer, applyMiddleware(routing.middleware));
  routing.start(store);
  toHistory4(routing).push('/users/7', { from: 'list' });
  expect([store.getState().routing.name, window.location.pathname]).toEqual(['user', '/users/7']);
});
