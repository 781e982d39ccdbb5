import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const extensions = [".ts", ".tsx", ".mjs"];

export default defineConfig(
  { ignores: ["**/dist", "target", ".anchor", "tests/api"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    // Codama's files import each other through their indexes.
    ignores: ["clients/js/src/generated/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": extensions,
      "import-x/resolver-next": [
        createNodeResolver({ extensions, extensionAlias: { ".js": [".ts", ".tsx", ".js"] } }),
      ],
    },
    rules: {
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      "import-x/no-self-import": "error",
      // A path that is not resolved would hide a circle.
      "import-x/no-unresolved": ["error", { ignore: ["^[^.]"] }],
    },
  },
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
