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
    files: ["{app/tests,clients/js/test,tests/js}/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: [
            "Identifier[name=/^(generateKeyPair(Signer)?|random(Bytes|Int|UUID)?)$/]",
            "MemberExpression[property.name='generate']",
            "MemberExpression[object.name='Date'][property.name='now']",
            "NewExpression[callee.name='Date'][arguments.length=0]",
          ].join(),
          message: "Take keys from tests/js/keys.ts, and the time from the chain.",
        },
      ],
    },
  },
  {
    // Codama writes these for instructions that have no arguments.
    files: ["clients/js/src/generated/**"],
    rules: { "@typescript-eslint/no-empty-object-type": "off", "no-constant-condition": "off" },
  },
);
