import { compile } from '../support/tsc';

const SOURCE = `
import { defineRoutes, param, route } from 'redux-named-routes';
import * as bindings from 'redux-named-routes/react';
const { defineViews, keepAlive, layout, lazyView, useQueryParam, useQueryParams } = bindings;

const query = { page: param.int(1), tag: param.list() };
const routes = defineRoutes({
  users: { index: route('/users', { query }), show: route('/users/:id', { params: { id: param.int() } }) },
});
const Plain = lazyView(async () => ({ default: () => null }));
const User = lazyView(async () => ({ default: ({ params }: { params: { id: number } }) => params.id }));

defineViews(routes, { users: layout(Plain, { index: Plain, show: keepAlive(User) }) });
// @ts-expect-error The list has no id.
defineViews(routes, { users: { index: User, show: User } });
// @ts-expect-error The module has no default export.
lazyView(async () => ({ User }));

const [, setTags] = useQueryParam(routes.users.index, 'tag');
setTags((tags) => [...tags, 'a'], { replace: true });
// @ts-expect-error Tags are text.
setTags(() => [1]);

const [{ page }, setQuery] = useQueryParams(routes.users.index);
setQuery({ page: page + 1, tag: null });
setQuery((now) => ({ page: now.page + 1 }));
// @ts-expect-error A page is a number.
setQuery({ page: '2' });
// @ts-expect-error The route has no such key.
setQuery({ pages: 2 });
`;

test('lazy views and the query setters are checked against their routes', () => {
  expect(compile({ 'app.ts': SOURCE })).toEqual({ status: 0, output: '' });
});
