/** Both chains on loopback, with Hyperlane on each, and one clock for the two. */

import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import type { Hex } from "viem";

import { Anvil } from "./anvil.js";
import { Far } from "./far.js";
import { Home } from "./home.js";
import { Solana } from "./solana.js";

/** Both clocks stand still until they are moved. */
const START = new Date("2027-01-01T12:00:00Z");

export class World {
  private constructor(
    readonly solana: Solana,
    readonly anvil: Anvil,
    readonly home: Home,
    readonly far: Far,
  ) {}

  static async start(): Promise<World> {
    const folder = mkdtempSync(join(tmpdir(), "frs-bridge-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
    const [solana, anvil] = await Promise.all([Solana.start(folder, START), Anvil.start(START)]);
    return new World(solana, anvil, await Home.deploy(solana), await Far.deploy(anvil));
  }

  async advance(days: number): Promise<void> {
    const { time } = await this.solana.frs<{ time: string }>("sandbox", "advance", days);
    await this.anvil.travelTo(new Date(time));
  }

  async lastDispatched(): Promise<Hex> {
    const message = (await this.home.dispatched()).at(-1);
    assert.ok(message, "the mailbox has sent nothing");
    return message;
  }

  stop(): void {
    this.solana.server.stop();
    this.anvil.server.stop();
  }
}
