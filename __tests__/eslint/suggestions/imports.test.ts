import { createProject } from '../support/createProject.js';
import { runRule } from '../support/runRule.js';

const registry = "defineRoutes({ login: '/login' })";
const project = createProject({
  'package.json': '{}',
  'routes.js': `export const routes = ${registry};`,
  'typed/routes.ts': `export const routes = ${registry};`,
  'esm/package.json': '{ "type": "module" }',
  'folder/index.js': `export const routes = ${registry};`,
  'default.js': `export default ${registry};`,
  'renamed.js': `const all = ${registry}; export { all as paths };`,
});

interface Setup {
  file?: string;
  registry?: string;
  importFrom?: string;
}

function fixes(code: string, output: string | null, setup: Setup = {}) {
  const { file = 'page.jsx', registry = 'routes.js', importFrom } = setup;
  const alias = importFrom ? { importFrom } : {};
  return {
    code,
    filename: project.path(file),
    settings: { 'redux-named-routes': { registry: project.path(registry), ...alias } },
    errors: [
      { messageId: 'hardcoded', suggestions: output ? [{ messageId: 'useRoute', output }] : [] },
    ],
  };
}

const before = "pushPath('/login');";
const after = 'pushPath(routes.login);';
const routesFrom = (source: string) => `import { routes } from '${source}';\n`;
const typed = { registry: 'typed/routes.ts' };

runRule(
  'no-hardcoded-routes',
  {
    invalid: [
      // New imports
      fixes(before, routesFrom('./routes.js') + after),
      fixes(before, routesFrom('../../routes.js') + after, { file: 'a/b/page.js' }),
      fixes(before, routesFrom('@/routes') + after, { importFrom: '@/routes' }),
      fixes(before, `import routes from './default.js';\n${after}`, { registry: 'default.js' }),
      fixes(before, "import { paths } from './renamed.js';\npushPath(paths.login);", {
        registry: 'renamed.js',
      }),
      fixes(
        "navigate('/login');",
        "import { buildUrl } from 'redux-named-routes';\n" +
          `${routesFrom('./routes.js')}navigate(buildUrl(routes.login));`,
      ),
      fixes(
        "import { goBack } from 'redux-named-routes';\nnavigate('/login');",
        "import { goBack, buildUrl } from 'redux-named-routes';\n" +
          `${routesFrom('./routes.js')}navigate(buildUrl(routes.login));`,
      ),
      // Their place and style
      fixes(
        'import a from "./a" // why\r\npushPath("/login")',
        'import a from "./a" // why\r\nimport { routes } from "./routes"\r\npushPath(routes.login)',
      ),
      fixes(
        `'use client';\n/** Logs in. */\n${before}`,
        `'use client';\n${routesFrom('./routes.js')}/** Logs in. */\n${after}`,
      ),
      fixes(`// @ts-check\n${before}`, `// @ts-check\n${routesFrom('./routes.js')}${after}`),
      fixes(before, routesFrom('./typed/routes') + after, typed),
      fixes(before, routesFrom('./typed/routes') + after, { ...typed, file: 'page.ts' }),
      fixes(before, routesFrom('../typed/routes.js') + after, { ...typed, file: 'esm/page.ts' }),
      ...['js', 'ts'].map((extension) =>
        fixes(
          `import './a.${extension}';\n${before}`,
          `import './a.${extension}';\n${routesFrom(`./typed/routes.${extension}`)}${after}`,
          { ...typed, file: 'page.ts' },
        ),
      ),
      // Imports that are there
      fixes(routesFrom('./routes') + before, routesFrom('./routes') + after),
      fixes(routesFrom('./folder') + before, routesFrom('./folder') + after, {
        registry: 'folder/index.js',
      }),
      fixes(routesFrom('@/routes') + before, routesFrom('@/routes') + after, {
        importFrom: '@/routes',
      }),
      fixes(
        `import { routes as r } from './routes'; ${before}`,
        "import { routes as r } from './routes'; pushPath(r.login);",
      ),
      fixes(
        "import * as n from 'redux-named-routes'; import * as app from './routes'; navigate('/login');",
        "import * as n from 'redux-named-routes'; import * as app from './routes'; " +
          'navigate(n.buildUrl(app.routes.login));',
      ),
      fixes(
        `const { routes } = require('./routes'); ${before}`,
        `const { routes } = require('./routes'); ${after}`,
      ),
      // No way to import
      fixes(routesFrom('./bus') + before, null),
      fixes(`${routesFrom('./routes')}(routes) => ${before}`, null),
      fixes("const buildUrl = 1; navigate('/login');", null),
      fixes(`const { pushPath } = require('redux-named-routes'); ${before}`, null),
    ],
  },
  {
    invalid: [
      fixes(`import type { routes } from './routes'; ${before}`, null),
      fixes(
        `import type { Name } from './routes';\n${before}`,
        `import type { Name } from './routes';\n${routesFrom('./routes')}${after}`,
      ),
    ],
  },
);
