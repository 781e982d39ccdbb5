/** Writes `src/generated` from the IDLs. With `--check`, fails instead if that is stale. */

import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

import { type AnchorIdl, rootNodeFromAnchor } from "@codama/nodes-from-anchor";
import { renderVisitor } from "@codama/renderers-js";
import { createFromRoot } from "codama";

const COMMITTED = join(import.meta.dirname, "src/generated");

type Idl = AnchorIdl & { events: { name: string; discriminator: number[] }[] };

function sources(folder: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  return new Map(files.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

/** Codama renders an event's fields as a type, and leaves out its discriminator. */
function events(idl: Idl): string {
  const rows = idl.events.map(
    ({ name, discriminator }) =>
      `  ${name}: { discriminator: [${discriminator.join(", ")}], decoder: types.get${name}Decoder },\n`,
  );
  return `/** Written by generate.ts, from the IDL. Do not edit. */\n\nimport * as types from "./types";\n\nexport const EVENTS = {\n${rows.join("")}} as const;\n`;
}

/**
 * Node needs whole paths in imports, a wallet needs its error messages in production too, and the
 * plugin's return type, written for an older Kit, is left to be inferred.
 */
function finish(path: string, source: string): string {
  const whole = (relative: string): string =>
    existsSync(join(dirname(path), `${relative}.ts`)) ? `${relative}.js` : `${relative}/index.js`;
  return source
    .replace(/from "(\.[^"]*)"/g, (_, relative: string) => `from "${whole(relative)}"`)
    .replaceAll('process.env["NODE_ENV"] !== "production"', "true")
    .replace(/: Omit<T, "\w+"> & \{ \w+: \w+Plugin \} =>/, " =>");
}

type Amendment = [string | RegExp, string];

/**
 * For instructions that a program has gained since its first release, in the order gained. The
 * members of their enum are numbered in order, and a plugin that was written earlier lacks them.
 */
function later(...names: string[]): Amendment[] {
  const moved = (name: string): RegExp => new RegExp(`( {2}${name},\\n)([^}]*)`);
  return names.flatMap((name): Amendment[] => [
    [moved(name.charAt(0).toUpperCase() + name.slice(1)), "$2$1"],
    [`  ${name}: (\n`, `  ${name}?: (\n`],
  ]);
}

/** What has been added since release 0.1.0 must not break its events, or code that was written for it. */
const AMENDMENTS: Record<string, Amendment[]> = {
  "programs/frs.ts": later(
    "initializeDenominated",
    "initializeWithHeir",
    "requestAsset",
    "fulfilAsset",
    "proposeHeir",
    "cancelHeir",
    "applyHeir",
    "startRecovery",
    "secondRecovery",
    "cancelRecovery",
    "finishRecovery",
  ),
  "basket/programs/frsBasket.ts": later("withdrawAtLeast", "redeemAtLeast"),
  "types/initialized.ts": [
    [
      "\nexport type Initialized =",
      'import { trailingDecoder, trailingEncoder } from "../../trailing.js";\n$&',
    ],
    [/denomination: /g, "denomination?: "],
    ["getDenominationEncoder()", "trailingEncoder($&)"],
    ["getDenominationDecoder()", "trailingDecoder($&)"],
    [/getStructEncoder\(.*?\]\)/s, "$& as Encoder<InitializedArgs>"],
  ],
};

function amend(file: string, source: string): string {
  return (AMENDMENTS[file] ?? []).reduce((before, [pattern, replacement]) => {
    const after = before.replace(pattern, replacement);
    if (after === before) throw new Error(`${file} no longer holds ${pattern}`);
    return after;
  }, source);
}

function readIdl(name: string): Idl {
  return JSON.parse(
    readFileSync(join(import.meta.dirname, `../../idl/${name}.json`), "utf8"),
  ) as Idl;
}

function basketIdl(): Idl {
  const idl = readIdl("frs_basket");
  for (const instruction of idl.instructions) {
    // Its items would have the same names as those of the account `Claim`.
    instruction.name = instruction.name.replace(/^claim/, "withdraw");
    // An optional account must stay out unless it is given.
    for (const account of instruction.accounts)
      if ("optional" in account && account.optional && "pda" in account) delete account.pda;
  }
  return idl;
}

async function render(idl: Idl, generatedFolder: string): Promise<void> {
  await createFromRoot(rootNodeFromAnchor(idl)).accept(
    renderVisitor(scratch, {
      generatedFolder,
      kitImportStrategy: "rootOnly",
      syncPackageJson: false,
    }),
  );
  writeFileSync(join(scratch, generatedFolder, "events.ts"), events(idl));
}

const scratch = mkdtempSync(join(tmpdir(), "frs-sdk-"));
const fresh = join(scratch, "src/generated");
try {
  await render(readIdl("frs"), "src/generated");
  await render(basketIdl(), "src/generated/basket");
  await render(readIdl("frs_desk"), "src/generated/desk");
  for (const [file, source] of sources(fresh)) {
    writeFileSync(join(fresh, file), amend(file, finish(join(fresh, file), source)));
  }

  if (process.argv.includes("--check")) {
    const [expected, actual] = [sources(fresh), sources(COMMITTED)];
    if (
      expected.size !== actual.size ||
      [...expected].some(([file, source]) => actual.get(file) !== source)
    ) {
      console.error(
        "clients/js/src/generated is stale: run `npm run generate`, and commit what it changes",
      );
      process.exitCode = 1;
    }
  } else {
    rmSync(COMMITTED, { recursive: true, force: true });
    cpSync(fresh, COMMITTED, { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true });
}
