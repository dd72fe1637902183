const swcOptions = {
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
};

const shared = {
  transform: { '\\.(ts|tsx|js|mjs)$': ['@swc/jest', swcOptions] },
  // These dependencies ship as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!(@redux-devtools|@octokit|lodash-es)/)'],
  moduleNameMapper: {
    '^redux-named-routes$': '<rootDir>/src/index.ts',
    '^redux-named-routes/(.+)$': '<rootDir>/src/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'],
  },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.dist-'],
  restoreMocks: true,
};

const REACT_17 = { '^(react|react-dom)(/.+)?$': '$1-17$2', '^react-redux$': 'react-redux-7' };
const REACT_18 = { '^(react|react-dom)(/.+)?$': '$1-18$2', '^react-redux$': 'react-redux-8' };

export default {
  // Some suites wait on a compiler, and the default would leave one of two cores idle.
  maxWorkers: '100%',
  testTimeout: 30_000,
  // A worker with a large heap can need more than the default half second to exit.
  workerGracefulExitTimeout: 10_000,
  projects: [
    {
      ...shared,
      displayName: 'main',
      testMatch: ['<rootDir>/__tests__/**/*.test.{ts,tsx}'],
      testPathIgnorePatterns: ['/node_modules/', '<rootDir>/__tests__/react-router-5/'],
      globals: { REACT_MAJOR: 19, ROUTER_MAJOR: 7 },
    },
    // The React bindings once more, on the oldest React and react-redux that they support.
    {
      ...shared,
      displayName: 'react-18',
      testMatch: ['<rootDir>/__tests__/react/**/*.test.{ts,tsx}'],
      globals: { REACT_MAJOR: 18 },
      moduleNameMapper: { ...REACT_18, ...shared.moduleNameMapper },
    },
    // React Router 5, with the oldest Toolkit. React 17 renders at once, and 18 a moment later.
    ...Object.entries({ 17: REACT_17, 18: REACT_18 }).map(([major, react]) => ({
      ...shared,
      displayName: `react-router-5-react-${major}`,
      testMatch: [
        `<rootDir>/__tests__/react-router-5/**/*.test.${major === '17' ? '{ts,tsx}' : 'tsx'}`,
      ],
      globals: { REACT_MAJOR: Number(major), ROUTER_MAJOR: 5 },
      moduleNameMapper: {
        '^(react-router|react-router-dom)$': '$1-5',
        '^@reduxjs/toolkit$': 'toolkit-1',
        ...react,
        ...shared.moduleNameMapper,
      },
    })),
    // The React Router bindings run on version 7 in `main`, and here on the other two.
    ...[6, 8].map((major) => ({
      ...shared,
      displayName: `react-router-${major}`,
      testMatch: ['<rootDir>/__tests__/react-router/**/*.test.{ts,tsx}'],
      globals: { ROUTER_MAJOR: major },
      // Version 8 and its dependencies ship as ES modules only.
      transformIgnorePatterns: [
        '/node_modules/(?!(@redux-devtools|lodash-es|react-router-8|cookie-es|@remix-run/route-pattern)/)',
      ],
      transform: {
        '/react-router-8/.+\\.js$': '<rootDir>/__tests__/react-router/support/transformRouter8.js',
        ...shared.transform,
      },
      moduleNameMapper: {
        '^(react-router|react-router-dom)$': `$1-${major}`,
        ...shared.moduleNameMapper,
      },
    })),
  ],
};
