/** @jest-environment jsdom */
import { defineRoutes, param, route } from 'redux-named-routes';
import { defineViews, RouteViews, useQueryParam, useQueryParams } from 'redux-named-routes/react';
import { deferred } from '../../support/app.js';
import { flush, forbidConsole, renderApp, renderProbe } from '../support/render.js';

forbidConsole();

const query = { q: param.string('') };
const routes = defineRoutes({
  boards: {
    index: '/boards',
    show: route('/boards/:id', { query }, { card: 'cards/:cardId' }),
  },
});
const board = routes.boards.show;
const options = { routes, at: '/boards/1' };

function useSetOfSeveral(node) {
  const [, setQuery] = useQueryParams(node);
  return (q) => setQuery({ q });
}

describe.each([
  ['useQueryParam', () => useQueryParam(board, 'q')[1]],
  ['useQueryParams', () => useSetOfSeveral(board)],
  ['a group', () => useSetOfSeveral(routes.boards)],
])('the setter of %s', (_, useSetter) => {
  test('does nothing on other params, where the next render’s does', async () => {
    const app = renderProbe(useSetter, options);
    const setOnFirst = app.last();
    await app.go('/boards/2');
    await flush(() => setOnFirst('late'));
    expect(app.address()).toBe('/boards/2');
    await flush(() => app.last()('new'));
    expect(app.address()).toBe('/boards/2?q=new');
  });

  test('does nothing while other params are loading', async () => {
    const answer = deferred();
    const app = renderProbe(useSetter, {
      ...options,
      prepare: ({ routing }) => routing.on(board, { load: ({ from }) => from && answer.promise }),
    });
    await app.go('/boards/2');
    await flush(() => app.last()('late'));
    await flush(answer.resolve);
    expect(app.commits()).toEqual(['/boards/1', '/boards/2']);
  });
});

test('a setter is the same, and works, under a child route with params of its own', async () => {
  const app = renderProbe(() => useQueryParam(board, 'q')[1], options);
  await app.go('/boards/1/cards/7');
  expect(app.values).toHaveLength(1);
  await flush(() => app.last()('a'));
  expect(app.address()).toBe('/boards/1/cards/7?q=a');
});

test('a setter in the child’s view is held to the child’s params', async () => {
  const setters = [];
  const Card = () => void setters.push(useQueryParam(board, 'q')[1]);
  const views = defineViews(routes, { boards: { index: null, show: { card: Card } } });
  const app = renderApp(<RouteViews views={views} />, { routes, at: '/boards/1/cards/7' });
  await app.go('/boards/1/cards/8');
  await flush(() => setters[0]('late'));
  expect(app.address()).toBe('/boards/1/cards/8');
});
