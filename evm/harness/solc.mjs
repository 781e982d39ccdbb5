#!/usr/bin/env node
/** npm's compiler, with the two calls that forge makes of `solc`, so that forge downloads none. */

import { argv, stdin, stdout } from "node:process";
import { text } from "node:stream/consumers";

import solc from "solc";

if (argv.includes("--version")) {
  stdout.write(`Version: ${solc.version().replace(".Emscripten.clang", "")}\n`);
} else {
  stdout.write(solc.compile(await text(stdin)));
}
