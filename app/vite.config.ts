import { isAddress } from "@solana/kit";
import react from "@vitejs/plugin-react";
import { defineConfig, loadEnv } from "vite";

const pinned = loadEnv("production", import.meta.dirname).VITE_MINTS?.match(/[^\s,]+/g) ?? [];
if (!pinned.every((mint) => isAddress(mint)))
  throw new Error("VITE_MINTS must be mints' addresses, with commas between them");

export default defineConfig({
  // Relative paths and routes in the hash, so that any static host serves it from any folder.
  base: "./",
  plugins: [react()],
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
});
