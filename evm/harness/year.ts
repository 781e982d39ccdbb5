/** A year that anvil lives through day by day. The sandbox, which is slower, catches up on demand. */

import { createHash } from "node:crypto";

import type { World } from "./world.js";

export const LAST_DAY = 365;
const DAY_MS = 86_400_000;

/** The price on days 0 to 365, in whole cents: a random walk that is the same for the same seed. */
export function walk(seed: string, first: number, yearlyVolatility: number): number[] {
  let price = first;
  const later = Array.from({ length: LAST_DAY }, (_, day) => {
    const bytes = createHash("sha256").update(`${seed} ${day}`).digest();
    const uniform = (at: number): number => (bytes.readUInt32BE(at) + 0.5) / 2 ** 32;
    const normal = Math.sqrt(-2 * Math.log(uniform(0))) * Math.cos(2 * Math.PI * uniform(4));
    price *= Math.exp((normal * yearlyVolatility) / Math.sqrt(365));
    return Math.round(price * 100) / 100;
  });
  return [first, ...later];
}

export class Year {
  #day = 0;
  #dayAtHome = 0;

  private constructor(
    private readonly world: World,
    private readonly start: number,
  ) {}

  /** Day 0 is today. */
  static async begin(world: World): Promise<Year> {
    const { timestamp } = await world.anvil.client.getBlock();
    return new Year(world, Number(timestamp) * 1000);
  }

  /** Such as `2027-01-31`. */
  date(day: number): string {
    return this.#time(day).toISOString().slice(0, 10);
  }

  /** Moves anvil to each day from 1 to 365. However the loop ends, both chains then agree. */
  async *days(): AsyncGenerator<number> {
    try {
      while (this.#day < LAST_DAY) {
        await this.world.anvil.travelTo(this.#time(++this.#day));
        yield this.#day;
      }
    } finally {
      await this.catchUp();
    }
  }

  /** Brings the sandbox to anvil's day. */
  async catchUp(): Promise<void> {
    if (this.#day > this.#dayAtHome) await this.world.advance(this.#day - this.#dayAtHome);
    this.#dayAtHome = this.#day;
  }

  #time(day: number): Date {
    return new Date(this.start + day * DAY_MS);
  }
}
