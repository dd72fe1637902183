// `npm run test:matrix`: the tests once more, on the older and newer versions that we support.
import base, { project as baseProject, ROUTER_5, ROUTER_5_FOLDERS } from '../../jest.config.js';

const MODULES = '<rootDir>/__tests__/matrix/node_modules';
const ALL = '**/*.test.{ts,tsx}';

// `npm test` runs the source, and these the build, where internal properties have other names.
const BUILD = {
  '^redux-named-routes$': '<rootDir>/dist/cjs/index.js',
  '^redux-named-routes/(.+)$': '<rootDir>/dist/cjs/$1/index.js',
};

const project = (name, tests, { aliases, globals, ...rest } = {}) =>
  baseProject(name, tests, {
    modulePaths: [MODULES],
    aliases: { ...aliases, ...BUILD },
    globals: { IS_MATRIX: true, ...globals },
    ...rest,
  });

const REACT = {
  17: { '^(react|react-dom)(/.+)?$': '$1-17$2', '^react-redux$': 'react-redux-7' },
  18: { '^(react|react-dom)(/.+)?$': '$1-18$2', '^react-redux$': 'react-redux-8' },
};
const TOOLKIT_1 = { '^@reduxjs/toolkit(/.+)?$': `${MODULES}/toolkit-1$1` };

/** Version 6 comes in three packages, and the one that is installed as `name` holds the others. */
const router6 = (name) => ({
  '^react-router-dom(?:-6)?(/server)?$': `${MODULES}/${name}$1`,
  '^(react-router|@remix-run/router)$': `${MODULES}/${name}/node_modules/$1`,
});

export default {
  ...base,
  projects: [
    project('libraries', [`matrix/${ALL}`, 'package/docs.test.ts']),
    project('build', [`{routes,state,navigation,fixtures,migration}/${ALL}`], {
      // These read the source, or take long and find nothing that the others miss.
      ignore: ['navigation/engine/pageOptions', 'routes/fuzz'],
    }),
    project('react-18', [`react/${ALL}`, 'matrix/mui.test.tsx'], {
      aliases: REACT[18],
      // The compiler reads the same @types/react in every project.
      ignore: ['react/views/types.test.ts'],
      globals: { REACT_MAJOR: 18 },
    }),
    project('toolkit-1', ['navigation/data/queryLoader.test.ts'], { aliases: TOOLKIT_1 }),
    // With the oldest Toolkit. React 17 renders at once, and 18 a moment later.
    ...[17, 18].map((major) =>
      project(
        `react-router-5-react-${major}`,
        ROUTER_5_FOLDERS.map((folder) => folder + (major === 17 ? ALL : '**/*.test.tsx')),
        {
          aliases: { ...ROUTER_5, ...TOOLKIT_1, ...REACT[major] },
          globals: { REACT_MAJOR: major, ROUTER_MAJOR: 5 },
        },
      ),
    ),
    ...['6.14', '6'].map((version) =>
      project(`react-router-${version}`, [`react-router/${ALL}`], {
        aliases: router6(`react-router-dom-${version}`),
        globals: { ROUTER_MAJOR: 6, COMPILERS: ['typescript-5.4', 'typescript-7'] },
      }),
    ),
    project('react-router-8', [`react-router/${ALL}`], {
      aliases: { '^react-router$': `${MODULES}/react-router-8/dist/production/index.js` },
      globals: { ROUTER_MAJOR: 8, COMPILERS: ['typescript-5.4', 'typescript-7'] },
      // Version 8 and its dependencies ship as ES modules only.
      transformIgnorePatterns: [
        '^(?!.*/react-router-8/).*/node_modules/(?!(@redux-devtools|lodash-es)/)',
      ],
      transform: {
        '/react-router-8/.+\\.js$': '<rootDir>/__tests__/matrix/transformRouter8.js',
        ...base.projects[0].transform,
      },
    }),
    project('eslint-8-and-9', [`eslint/{rules,suggestions}/${ALL}`, 'eslint/plugin.test.ts'], {
      ignore: ['eslint/suggestions/(againstLibrary|ranking)'],
      globals: { ESLINT_MAJORS: [8, 9] },
    }),
    project('compilers', ['types/types.test.ts', 'react/views/types.test.ts'], {
      globals: { COMPILERS: ['typescript-5.4', 'typescript', 'typescript-7'] },
    }),
    project('compilers-react-router-7', ['react-router/types.test.ts'], {
      globals: { COMPILERS: ['typescript-5.4', 'typescript-7'] },
    }),
  ],
};
