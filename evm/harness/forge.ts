/** `npm run forge -- ARGUMENTS` */

import { spawnSync } from "node:child_process";

import { foundry } from "./foundry.js";

process.exit(spawnSync(foundry("forge"), process.argv.slice(2), { stdio: "inherit" }).status ?? 1);
