/** A process that serves on loopback until it is stopped, or this one ends. */

import { spawn } from "node:child_process";

export interface Server {
  /** What the pattern's first group matched in its output. */
  address: string;
  stop(): void;
}

export async function serve(program: string, args: string[], ready: RegExp): Promise<Server> {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  const stop = (): void => {
    child.kill();
    process.off("exit", stop);
  };
  process.on("exit", stop);

  let output = "";
  const address = await new Promise<string>((resolve, reject) => {
    const listen = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-10_000);
      const found = ready.exec(output)?.[1];
      if (found) resolve(found);
    };
    child.stdout.on("data", listen);
    child.stderr.on("data", listen);
    child.on("error", reject).on("close", () => reject(new Error(`${program} ended: ${output}`)));
  });
  return { address, stop };
}
