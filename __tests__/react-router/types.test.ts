import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, ROOT } from '../support/tsc';

const read = (name) => readFileSync(join(ROOT, '__tests__/types', name), 'utf8');

test.each(COMPILERS)("the published types fit this React Router's on %s", (typescript) => {
  const folder = require.resolve('react-router').replace(/[\\/]dist[\\/].*/, '');
  const { types, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const paths = {
    'react-router': [join(folder, types ?? exports['.'].types)],
    ...(ROUTER_MAJOR === 6 && {
      'react-router-dom': [join(dirname(require.resolve('react-router-dom')), 'index.d.ts')],
    }),
  };
  const source = read('reactRouter.tsx').replace("'react-router'", (name) =>
    ROUTER_MAJOR === 6 ? "'react-router-dom'" : name,
  );
  const files = { 'reactRouter.tsx': source, 'expectType.ts': read('expectType.ts') };
  expect(compile(files, { typescript, paths })).toEqual({ status: 0, output: '' });
});
