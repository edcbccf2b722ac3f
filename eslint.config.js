import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import regexp from "eslint-plugin-regexp";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["build", "dist", "coverage", "docs/site", "compat/**/*.generated.ts"]),
  js.configs.recommended,
  { rules: { curly: ["error", "multi-line"] } },
  // A pattern that backtracks can take minutes to refuse a long input.
  {
    files: ["src/**/*.ts", "compat/**/*.ts"],
    plugins: { regexp },
    rules: { "regexp/no-super-linear-backtracking": ["error", { report: "potential" }] },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["test/**/*.slow.test.js"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // What a "void" callback returns is looked at on purpose, to catch a promise.
      "@typescript-eslint/no-confusing-void-expression": "off",
      // Messages quote numbers all the time.
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  // The examples are compiled as a user's project would be, by the tests.
  {
    files: ["docs/examples/**/*.ts", "test/**/*.ts"],
    extends: [typescript.configs.disableTypeChecked],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  // The rule mistakes the shortest form of a power of two, such as 2⁻²⁵, for a loss.
  { files: ["**/*.generated.ts"], rules: { "no-loss-of-precision": "off" } },
  // AssemblyScript has types of its own, which its compiler checks.
  {
    files: ["src/lattice/assembly/*.ts"],
    extends: [typescript.configs.disableTypeChecked],
    rules: { "prefer-const": "off" },
  },
);
