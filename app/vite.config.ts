import { isAddress } from "@solana/kit";
import react from "@vitejs/plugin-react";
import { defineConfig, loadEnv } from "vite";

const env = loadEnv("production", import.meta.dirname);
for (const [name, whose] of Object.entries({ VITE_MINTS: "mints'", VITE_DESKS: "desks'" })) {
  if (!(env[name]?.match(/[^\s,]+/g) ?? []).every((it) => isAddress(it)))
    throw new Error(`${name} must be ${whose} addresses, with commas between them`);
}

export default defineConfig({
  // Relative paths and routes in the hash, so that any static host serves it from any folder.
  base: "./",
  plugins: [react()],
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
});
