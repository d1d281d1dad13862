const common = {
  transform: {
    '\\.[jt]s$': [
      '@swc/jest',
      { jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true } } },
    ],
  },
  // The exceptions are packages that are only ES modules.
  transformIgnorePatterns: [
    '/node_modules/(?!(get-east-asian-width|github-slugger|inversify|@inversifyjs|intl-messageformat|@formatjs)/)',
  ],
};

export default {
  projects: [
    {
      ...common,
      roots: ['test/unit'],
      testPathIgnorePatterns: ['/test/unit/renderer/'],
      moduleNameMapper: {
        '^mullion$': '<rootDir>/test/unit/plugins/mullion.ts',
        '^mullion/backend$': '<rootDir>/backend/index.ts',
        '^yaml-language-server/lib/esm/(.*)$': 'yaml-language-server/out/server/src/$1',
      },
    },
    {
      ...common,
      roots: ['test/unit/renderer'],
      testEnvironment: '<rootDir>/test/unit/renderer/support/environment.mjs',
      moduleNameMapper: {
        '^mullion$': '<rootDir>/renderer/index.ts',
        '\\.svg$': '<rootDir>/test/unit/renderer/support/drawing.ts',
      },
    },
  ],
};
