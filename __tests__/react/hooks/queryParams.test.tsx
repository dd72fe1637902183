/** @jest-environment jsdom */
import { ActionCreators } from '@redux-devtools/instrument';
import { act, fireEvent, screen } from '@testing-library/react';
import { cancelNavigation, defineRoutes, goBack, param, route } from 'redux-named-routes';
import { useQueryParam, useQueryParams } from 'redux-named-routes/react';
import { deferred } from '../../support/app.js';
import { flush, forbidConsole, renderApp, renderProbe, routes } from '../support/render.js';

forbidConsole();

const list = routes.users.index;

/** A hook that answers the first page at once, and later ones when the test says so. */
function slow(kind, node = list) {
  const answer = deferred();
  const hooks = { [kind]: ({ from }) => !from || answer.promise };
  return { answer, options: { at: '/users', prepare: ({ routing }) => routing.on(node, hooks) } };
}

function SearchBox() {
  const [text, setText] = useQueryParam(list, 'q');
  return <input value={text} onChange={(event) => setText(event.target.value)} />;
}
const box = () => screen.getByRole('textbox');
const type = (key) => fireEvent.change(box(), { target: { value: box().value + key } });

describe('a search box', () => {
  test.each(['guard', 'load'])('keeps every key while a slow %s runs', async (kind) => {
    const { answer, options } = slow(kind);
    const app = renderApp(<SearchBox />, options);
    [...'hello'].forEach(type);
    expect([box().value, app.state().query.q]).toEqual(['hello', '']);
    await flush(() => answer.resolve(true));
    expect([box().value, app.address()]).toEqual(['hello', '/users?q=hello']);
  });

  test.each([
    ['a guard refuses', (answer) => answer.resolve(false)],
    ['the navigation is cancelled', (_, app) => app.dispatch(cancelNavigation())],
  ])('goes back when %s', async (_, end) => {
    const { answer, options } = slow('guard');
    const app = renderApp(<SearchBox />, options);
    type('a');
    expect(box().value).toBe('a');
    await flush(() => end(answer, app));
    expect(box().value).toBe('');
  });

  test('is set by Back and by time travel', async () => {
    const { answer, options } = slow('load');
    answer.resolve(true);
    const app = renderApp(<SearchBox />, { ...options, devTools: true });
    const { liftedStore } = app.store;
    await flush(() => type('a'));
    const afterFirstKey = liftedStore.getState().currentStateIndex;
    await flush(() => type('b'));
    await flush(() => type('c'));
    await app.send(goBack());
    expect(box().value).toBe('ab');
    await flush(() => liftedStore.dispatch(ActionCreators.jumpToState(afterFirstKey)));
    expect(box().value).toBe('a');
  });
});

test('a function builds on what was last set, committed or not', async () => {
  const { answer, options } = slow('load');
  const app = renderProbe(() => useQueryParam(list, 'tag'), options);
  const [, setTags] = app.last();
  act(() => ['a', 'b'].forEach((tag) => setTags((tags) => [...tags, tag])));
  expect(app.last()[0]).toEqual(['a', 'b']);
  await flush(answer.resolve);
  expect(app.commits()).toEqual(['/users', '/users?tag=a&tag=b']);
  // The commit brings the same value, so nothing renders.
  expect(app.values).toHaveLength(2);
});

test('a key renders nothing while another is loading', async () => {
  const { answer, options } = slow('load');
  const app = renderProbe(() => useQueryParam(list, 'tag'), { ...options, at: '/users?tag=a' });
  await app.go('/users?tag=a&page=2');
  await flush(answer.resolve);
  expect(app.values).toHaveLength(1);
});

test('another page’s query doesn’t show early, and isn’t set from this page', async () => {
  const tabs = defineRoutes({ user: route('/users/:id', { query: { tab: param.string('') } }) });
  const { options } = slow('load', tabs.user);
  const app = renderProbe(() => useQueryParam(tabs.user, 'tab'), {
    ...options,
    routes: tabs,
    at: '/users/1?tab=posts',
  });
  await app.go('/users/2');
  expect(app.last()[0]).toBe('posts');
  await flush(() => app.last()[1]('likes'));
  expect([app.last()[0], app.state().pending.path]).toEqual(['posts', '/users/2']);
});

describe('useQueryParams', () => {
  const useList = () => useQueryParams(list);

  test('sets several keys in one navigation, and keeps the others’ identity', async () => {
    const { answer, options } = slow('load');
    const app = renderProbe(useList, { ...options, at: '/users?tag=a&page=3' });
    const [first, setQuery] = app.last();
    act(() => setQuery({ q: 'ada', page: null }, { replace: true }));
    act(() => setQuery(({ page }) => ({ page: page + 1 }), { replace: true }));
    expect(app.last()).toEqual([{ tag: ['a'], q: 'ada', page: 2 }, setQuery]);
    expect(app.last()[0].tag).toBe(first.tag);

    await flush(answer.resolve);
    expect(app.state()).toMatchObject({ path: '/users?tag=a&q=ada&page=2', action: 'REPLACE' });
    expect([app.commits().length, app.values.length]).toEqual([2, 3]);
  });

  test('off its route, has the defaults and sets nothing', async () => {
    const app = renderProbe(useList, { at: '/login?page=9' });
    await flush(() => app.last()[1]({ page: 2 }));
    await app.go('/?q=a');
    expect(app.values.map(([query]) => query)).toEqual([{ page: 1, q: '', tag: [] }]);
    expect(app.commits()).toEqual(['/login?page=9', '/?q=a']);
  });
});
