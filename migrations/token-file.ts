/**
 * Reads a token's description into the terms that Anchor's client takes.
 * No message quotes the file, or a path that did not open: either may be a secret.
 */

import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";

import { web3 } from "@anchor-lang/core";
import {
  DAY,
  HOUR,
  MAX_AMOUNT,
  parseAssetName,
  parseQuantity,
  parseRate,
  parseUnitName,
} from "@frs/sdk";
import { isAddress } from "@solana/kit";
import BN from "bn.js";
import { parse, TomlError } from "smol-toml";

export interface TokenFile {
  name: string;
  symbol: string;
  uri: string;
  denomination: { asset: string | null; unit: string | null };
  terms: {
    rate: BN;
    interval: Record<string, object>;
    rollover: Record<string, object>;
    notice: BN;
    rateCap: BN;
    admin: web3.PublicKey;
    issuer: web3.PublicKey;
    attestor: web3.PublicKey | null;
    guardian: web3.PublicKey | null;
    beneficiary: web3.PublicKey;
    issueCap: BN;
    attestationMaxAge: BN;
  };
}

export class NotAnAddressError extends Error {}

const MAX_BYTES = 64 * 1024;
const SECONDS: Record<string, bigint> = { s: 1n, m: 60n, h: HOUR, d: DAY };

const big = (value: bigint): BN => new BN(value.toString());
const rate = (text: string): BN => big(parseRate(text));
const cap = (text: string, unit: string): BN =>
  big(text === "none" ? MAX_AMOUNT : parseQuantity(text, unit));
const optionalKey = (text: string): web3.PublicKey | null => (text === "" ? null : key(text));

function key(text: string): web3.PublicKey {
  if (!isAddress(text)) throw new NotAnAddressError("expected a Solana address");
  return new web3.PublicKey(text);
}

function span(text: string): BN {
  const [, count, unit = ""] = /^(\d{1,9})([smhd])$/.exec(text) ?? [];
  if (count === undefined) throw new Error("expected a span such as 12h or 7d");
  return big(BigInt(count) * (SECONDS[unit] ?? 1n));
}

const oneOf =
  (...words: string[]) =>
  (text: string): Record<string, object> => {
    if (!words.includes(text)) throw new Error(`expected one of: ${words.join(", ")}`);
    return { [text]: {} };
  };

const upTo =
  (bytes: number) =>
  (text: string): string => {
    if (Buffer.byteLength(text) > bytes) throw new Error(`the limit is ${bytes} bytes`);
    return text;
  };

const label =
  (bytes: number) =>
  (text: string): string => {
    if (!text.trim()) throw new Error("it is empty");
    return upTo(bytes)(text);
  };

function decode(bytes: Buffer): string {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function load(path: string): Record<string, unknown> {
  try {
    if (statSync(path).size > MAX_BYTES) throw new Error(`${path} is over the limit of 64 KiB`);
    return parse(decode(readFileSync(path)), { integersAsBigInt: true });
  } catch (cause) {
    if (cause instanceof TomlError)
      throw new Error(`${path}: not TOML, at line ${cause.line}, column ${cause.column}`, {
        cause,
      });
    const { code } = cause as NodeJS.ErrnoException;
    if (!code) throw cause;
    throw new Error(`the token file, which FRS_TOKEN_FILE names, cannot be read (${code})`, {
      cause,
    });
  }
}

export function readTokenFile(given: string, wallet: web3.PublicKey): TokenFile {
  const path = given.replace(/^~(?=\/)/, () => homedir());
  const entries = Object.entries(load(path));
  const unread = new Map(entries.map(([name, value]) => [name.replaceAll("_", "-"), value]));
  if (unread.size < entries.length) throw new Error(`${path}: a key is given twice`);

  function take<T>(name: string, read: (text: string) => T, otherwise?: string): T {
    const value = unread.get(name) ?? otherwise;
    unread.delete(name);
    try {
      if (typeof value !== "string" && typeof value !== "bigint")
        throw new Error("expected a value in quotes");
      return read(value.toString());
    } catch (cause) {
      throw new Error(`${path}: ${name}: ${(cause as Error).message}`, { cause });
    }
  }

  const admin = take("admin", key, wallet.toBase58());
  const denomination = {
    asset: unread.has("asset") ? take("asset", parseAssetName) : null,
    unit: unread.has("unit") ? take("unit", parseUnitName) : null,
  };
  const file = {
    name: take("name", label(32)),
    symbol: take("symbol", label(10)),
    uri: take("uri", upTo(200), ""),
    denomination,
    terms: {
      rate: take("rate", rate),
      interval: take("interval", oneOf("day", "hour", "second"), "day"),
      rollover: take("rollover", oneOf("never", "yearly"), "never"),
      notice: take("notice", span, "7d"),
      rateCap: take("rate-cap", rate, "2%"),
      admin,
      issuer: take("issuer", key, wallet.toBase58()),
      attestor: take("attestor", optionalKey, ""),
      guardian: take("guardian", optionalKey, ""),
      beneficiary: take("beneficiary", key, admin.toBase58()),
      issueCap: take("issue-cap", (text) => cap(text, denomination.unit ?? "oz"), "none"),
      attestationMaxAge: take("attestation-max-age", span, "35d"),
    },
  };
  if (unread.size > 0) {
    const names = [...unread.keys()].map((name) => (/^[a-z-]{1,24}$/.test(name) ? name : "…"));
    throw new Error(
      `${path}: unknown here: ${JSON.stringify(names)}. For a mint with controls, use frs create`,
    );
  }
  return file;
}
