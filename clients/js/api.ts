/**
 * Holds the built SDK to the public items of every release in `tests/api`.
 * With `--pin`, writes the items of the version in `package.json` there.
 */

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import ts from "typescript";

const HERE = import.meta.dirname;
const RELEASES = join(HERE, "../../tests/api");
/** Each entry point, with the first release that had it. */
const ENTRIES = Object.entries({
  "": "0.1.0",
  "/generated": "0.1.0",
  "/basket": "0.2.0",
  "/generated/basket": "0.2.0",
  "/desk": "0.3.0",
  "/generated/desk": "0.3.0",
}).map(([path, since]) => ({
  pin: `sdk${path.replaceAll("/", "-")}.d.ts`,
  module: `@frs/sdk${path}`,
  built: `dist${path}/index.d.ts`,
  since,
}));

/** Assignability overlooks an optional field that is gone, so fields are also compared by name. */
const PRELUDE = `
declare const _claim: unknown;
type Within<Part extends Whole, Whole> = [Part, Whole];
type FieldsOf<T> = T extends object ? keyof T : never;
type OptionsOf<F> = F extends (...all: infer All) => unknown ? FieldsOf<All[number]> : never;
`;

const parse = (path: string, text: string): ts.SourceFile =>
  ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);

function pin(): void {
  const manifest = join(HERE, "package.json");
  const { version, exports } = JSON.parse(readFileSync(manifest, "utf8")) as {
    version: string;
    exports: Record<string, unknown>;
  };
  for (const path of Object.keys(exports))
    if (!ENTRIES.some(({ module }) => module === `@frs/sdk${path.slice(1)}`))
      throw new Error(`The package exports ${path}, which is not among the entries in api.ts`);
  mkdirSync(join(RELEASES, version), { recursive: true });
  for (const entry of ENTRIES) {
    const path = join(RELEASES, version, entry.pin);
    if (existsSync(path)) throw new Error(`${version} is pinned already. Raise the version first`);
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: manifest,
      configObject: {
        projectFolder: HERE,
        mainEntryPointFilePath: join(HERE, entry.built),
        compiler: { tsconfigFilePath: join(HERE, "tsconfig.json") },
        dtsRollup: { enabled: true, untrimmedFilePath: path },
      },
    });
    if (!Extractor.invoke(config).succeeded) throw new Error(`${entry.module} could not be read`);
    const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
    writeFileSync(path, printer.printFile(parse(path, readFileSync(path, "utf8"))));
  }
}

/** The name under which `source` exports each of its own names. */
function exportsOf(source: ts.SourceFile): Map<string, string> {
  const names = source.statements.flatMap((statement): [string, string][] => {
    if (ts.isExportDeclaration(statement) && statement.exportClause) {
      const { elements } = statement.exportClause as ts.NamedExports;
      return elements.map(({ name, propertyName = name }) => [propertyName.text, name.text]);
    }
    const name = nameOf(statement)?.text;
    return name && statement.getText().startsWith("export ") ? [[name, name]] : [];
  });
  return new Map(names);
}

function nameOf(statement: ts.Statement): ts.Identifier | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  return declaration?.name as ts.Identifier | undefined;
}

/**
 * A module that compiles only if `module` still has all that is pinned at `path`. Released items
 * are made to refer to today's types, and each type is checked apart: a union or an enum may gain
 * members, and an object may gain optional fields.
 */
function claims(path: string, module: string): string {
  const source = parse(path, readFileSync(path, "utf8"));
  const exported = exportsOf(source);
  const lines = source.statements.flatMap((statement) => {
    const [text, own] = [statement.getText(), nameOf(statement)?.text ?? ""];
    const name = exported.get(own);
    if (ts.isExportDeclaration(statement)) return [];
    if (!name) return [text];

    const today = `import { ${name} as ${own} } from "${module}";`;
    if (ts.isEnumDeclaration(statement)) {
      const members = statement.members.map(
        (it) => `Today.${name}.${it.name.getText()} satisfies ${it.initializer?.getText()};`,
      );
      return [today, ...members];
    }
    if (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)) {
      const needed = statement.typeParameters?.filter((parameter) => !parameter.default) ?? [];
      const given = needed.length > 0 ? `<${needed.map(() => "string").join()}>` : "";
      const [was, is] = [`Released${own}${given}`, `${own}${given}`];
      return [
        today,
        text.replace(/\b(type|interface) /, "$1 Released"),
        `_claim as Within<${was}, Extract<${is}, ${was}>>;`,
        `_claim as Within<FieldsOf<${was}>, FieldsOf<${is}>>;`,
      ];
    }
    return [
      text,
      `Today.${name} satisfies typeof ${own};`,
      `_claim as Within<OptionsOf<typeof ${own}>, OptionsOf<typeof Today.${name}>>;`,
    ];
  });
  return [`import * as Today from "${module}";`, PRELUDE, ...lines].join("\n");
}

function check(): void {
  const releases = readdirSync(RELEASES).filter((name) => /^\d+\.\d+\.\d+/.test(name));
  if (releases.length === 0) throw new Error("No release is pinned");
  const modules = new Map(
    releases.flatMap((release) =>
      ENTRIES.filter(({ since }) => release.localeCompare(since, "en", { numeric: true }) >= 0).map(
        ({ pin, module }) => {
          const path = join(RELEASES, release, pin);
          return [path.replace(/d\.ts$/, "mts"), claims(path, module)];
        },
      ),
    ),
  );
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => modules.get(path) ?? ts.sys.readFile(path);

  const program = ts.createProgram([...modules.keys()], options, host);
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
    const claim = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    console.error(`${relative(RELEASES, file?.fileName ?? "")}: ${claim}`);
    console.error(`  ${ts.flattenDiagnosticMessageText(messageText, "\n  ")}`);
    process.exitCode = 1;
  }
}

if (process.argv.includes("--pin")) pin();
else check();
