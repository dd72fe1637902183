import { Linter } from 'eslint';
import plugin from 'redux-named-routes/eslint';
import { createProject } from '../support/createProject.js';

const registry = `
  import { defineRoutes, param, route } from 'redux-named-routes';
  export const routes = defineRoutes({
    posts: {
      index: '/posts',
      show: route('/posts/:slug', { params: { slug: param.template('{id}-{title}', { id: param.int() }) } }),
    },
    users: { show: route('/users/:user', { params: { user: param.template('@{handle}') } }) },
  });`;
const project = createProject({ 'src/routes.js': registry });

function lint(code, file) {
  const settings = { 'redux-named-routes': { registry: 'src/routes.js' } };
  const config = [plugin.configs.recommended, { settings }];
  return new Linter({ cwd: project.root }).verify(code, config, project.path(file));
}

test('a template is not taken for a pattern', () => {
  expect(lint(registry, 'src/routes.js')).toEqual([]);
});

test.each([
  ["'/posts'", 1],
  ["'/posts/7-my-post'", 0],
  ["'/users/@ada'", 0],
  ['`/users/@${handle}`', 0],
  ['`/posts/${slug}`', 0],
])('no suggestion gives a template’s param as text: %s has %i', (path, count) => {
  const code = `import { pushPath } from 'redux-named-routes'; pushPath(${path});`;
  const reports = lint(code, 'src/page.js');
  expect(reports.map(({ suggestions = [] }) => suggestions.length)).toEqual([count]);
});
