/** A basket's lookup table, without which many components do not fit in one transaction. */

import { SYSTEM_PROGRAM_ADDRESS } from "@solana-program/system";
import { TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import * as kit from "@solana/kit";
import { SYSVAR_SLOT_HASHES_ADDRESS } from "@solana/sysvars";

import { getSetTableInstruction } from "../generated/basket/index.js";
import { addressBytes } from "../keys.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { bytes, READ } from "../rpc/scan.js";
import type { Basket } from "./read.js";

const TABLE_PROGRAM = kit.address("AddressLookupTab1e1111111111111111111111111");
const MEMO_PROGRAM = kit.address("MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr");
const [CREATE, FREEZE, EXTEND] = [0, 1, 2];
/** A table's addresses follow this many bytes. */
const HEADER = 56;

/** The basket's lookup table, to give to `send` as `tables`. Empty if the basket has no table. */
export async function fetchTable(
  rpc: FrsRpc,
  { table }: Basket,
): Promise<kit.AddressesByLookupTableAddress> {
  const [account] = table ? await fetchAccounts(rpc, [table]) : [];
  if (!table || !account) return {};
  const addresses = kit.getArrayDecoder(kit.getAddressDecoder(), { size: "remainder" });
  return { [table]: addresses.decode(account.data, HEADER) };
}

/** A table's address comes from a slot that the chain has finished with. */
async function recentSlot(rpc: FrsRpc): Promise<kit.ReadonlyUint8Array> {
  const { value } = await rpc
    .getAccountInfo(SYSVAR_SLOT_HASHES_ADDRESS, { ...READ, dataSlice: { offset: 8, length: 8 } })
    .send();
  if (!value) throw new Error("The RPC node gave no recent slot");
  return bytes(value);
}

/** Anyone, once: creates the table, fills it, freezes it and names it. It works from the next slot. */
export async function createTable(
  rpc: FrsRpc,
  basket: Basket,
  { payer }: { payer: kit.TransactionSigner },
): Promise<kit.Instruction[]> {
  if (basket.table) throw new Error(`The basket has a lookup table already: ${basket.table}`);
  const { addresses } = basket;
  const slot = await recentSlot(rpc);
  const [table, bump] = await kit.getProgramDerivedAddress({
    programAddress: TABLE_PROGRAM,
    seeds: [addressBytes(payer.address), slot],
  });
  const shared = [
    addresses.basket,
    addresses.mint,
    addresses.eventAuthority,
    TOKEN_2022_PROGRAM_ADDRESS,
    MEMO_PROGRAM,
    SYSTEM_PROGRAM_ADDRESS,
    ...basket.components.flatMap(({ token, vault }) => [token.addresses.mint, vault]),
  ];
  const list = kit.getArrayEncoder(kit.getAddressEncoder(), { size: kit.getU64Encoder() });

  // The payer is also the table's authority, until it is frozen.
  const signer = { address: payer.address, role: kit.AccountRole.WRITABLE_SIGNER, signer: payer };
  const own = [{ address: table, role: kit.AccountRole.WRITABLE }, signer];
  const funded = [
    ...own,
    signer,
    { address: SYSTEM_PROGRAM_ADDRESS, role: kit.AccountRole.READONLY },
  ];
  const call = (kind: number, accounts: kit.AccountMeta[], ...data: number[]): kit.Instruction => ({
    programAddress: TABLE_PROGRAM,
    accounts,
    data: Uint8Array.of(...kit.getU32Encoder().encode(kind), ...data),
  });
  return [
    call(CREATE, funded, ...slot, bump),
    call(EXTEND, funded, ...list.encode(shared)),
    call(FREEZE, own),
    getSetTableInstruction({ ...addresses, table }, { programAddress: addresses.program }),
  ];
}
