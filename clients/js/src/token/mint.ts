/** What FRS needs to know of a Token-2022 mint. */

import { AccountState, type Extension, getMintDecoder } from "@solana-program/token-2022";
import { type Address, type Option, type ReadonlyUint8Array, unwrapOption } from "@solana/kit";

/** Anyone can create a mint, so all of its metadata is untrusted text. */
export interface MintInfo {
  name: string;
  symbol: string;
  uri: string;
  /** The metadata's further fields. Always set in a token that was fetched. */
  fields?: ReadonlyMap<string, string>;
  supply: bigint;
  /** Whether Token-2022's own pause holds. */
  paused: boolean;
  defaultFrozen: boolean;
  /** Always set in a token that was fetched. */
  mintAuthority?: Address | null;
  metadataAuthority: Address | null;
  freezeAuthority: Address | null;
  pauseAuthority: Address | null;
  permanentDelegate: Address | null;
  transferHook: Address | null;
  hookAuthority: Address | null;
}

/** A mint with its address, whether or not it is an FRS token's. */
export interface Minted {
  addresses: { mint: Address };
  mint: MintInfo;
}

/** The address, unless it is all zeros, which stands for nobody. */
export function somebody(address: Address | undefined): Address | null {
  return address === undefined || address === "11111111111111111111111111111111" ? null : address;
}

/** One extension of a mint or a token account, if it has it. */
export function extensionOf<Kind extends Extension["__kind"]>(
  holder: { extensions: Option<Extension[]> },
  kind: Kind,
): Extract<Extension, { __kind: Kind }> | undefined {
  const all = unwrapOption(holder.extensions) ?? [];
  return all.find(
    (extension): extension is Extract<Extension, { __kind: Kind }> => extension.__kind === kind,
  );
}

export function hasMetadata(data: ReadonlyUint8Array): boolean {
  return extensionOf(getMintDecoder().decode(data), "TokenMetadata") !== undefined;
}

export function decodeMintInfo(data: ReadonlyUint8Array): MintInfo {
  const mint = getMintDecoder().decode(data);
  const metadata = extensionOf(mint, "TokenMetadata");
  const pausable = extensionOf(mint, "PausableConfig");
  const hook = extensionOf(mint, "TransferHook");
  return {
    name: metadata?.name ?? "",
    symbol: metadata?.symbol ?? "",
    uri: metadata?.uri ?? "",
    fields: metadata?.additionalMetadata ?? new Map(),
    supply: mint.supply,
    paused: pausable?.paused ?? false,
    defaultFrozen: extensionOf(mint, "DefaultAccountState")?.state === AccountState.Frozen,
    mintAuthority: unwrapOption(mint.mintAuthority),
    metadataAuthority: metadata ? unwrapOption(metadata.updateAuthority) : null,
    freezeAuthority: unwrapOption(mint.freezeAuthority),
    pauseAuthority: pausable ? unwrapOption(pausable.authority) : null,
    permanentDelegate: somebody(extensionOf(mint, "PermanentDelegate")?.delegate),
    transferHook: somebody(hook?.programId),
    hookAuthority: somebody(hook?.authority),
  };
}
