const swcOptions = {
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
};

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.{ts,tsx}'],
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
