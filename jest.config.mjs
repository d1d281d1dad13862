export default {
  roots: ['test/unit'],
  moduleNameMapper: { '^mullion$': '<rootDir>/test/unit/plugins/mullion.ts' },
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // The exception is a package that is only an ES module.
  transformIgnorePatterns: ['/node_modules/(?!get-east-asian-width/)'],
};
