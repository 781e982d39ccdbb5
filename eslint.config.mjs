import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist", "target", ".anchor", "tests/api"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ["app/src/**"], ...hooks.configs.flat.recommended },
  {
    files: ["{app,clients/js}/src/**", "app/dev/**", "evm/**/*.ts", "migrations/**"],
    ignores: ["clients/js/src/generated/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    // Codama writes these for instructions that have no arguments.
    files: ["clients/js/src/generated/**"],
    rules: { "@typescript-eslint/no-empty-object-type": "off", "no-constant-condition": "off" },
  },
);
