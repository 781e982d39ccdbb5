/** Squads v4 on a sandbox: a multisig of three members, of whom two must approve. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

import * as kit from "@solana/kit";
import * as web3 from "@solana/web3.js";
import * as squads from "@sqds/multisig";

import { newSigner, nextSeed } from "./keys.js";
import type { Sandbox } from "./sandbox.js";

const BYTECODE = join(import.meta.dirname, "../../target/deploy/frs_shim_squads.so");
const TREASURY = web3.Keypair.fromSeed(nextSeed()).publicKey;

export type Member = kit.KeyPairSigner;

const keyOf = ({ address }: Member): web3.PublicKey => new web3.PublicKey(address);
const addressOf = (key: web3.PublicKey): kit.Address => kit.address(key.toBase58());

/** Loads the program, and the settings that only Squads' own key could create. */
export async function installSquads(chain: Sandbox): Promise<void> {
  if (!existsSync(BYTECODE)) throw new Error("run scripts/build-program --squads first");
  await chain.cheat(
    "surfnet_writeProgram",
    squads.PROGRAM_ADDRESS,
    readFileSync(BYTECODE, "hex"),
    0,
  );
  const [settings] = squads.accounts.ProgramConfig.fromArgs({
    authority: TREASURY,
    multisigCreationFee: 0,
    treasury: TREASURY,
    reserved: new Array<number>(64).fill(0),
  }).serialize();
  await chain.cheat("surfnet_setAccount", addressOf(squads.getProgramConfigPda({})[0]), {
    lamports: 1e9,
    owner: squads.PROGRAM_ADDRESS,
    data: settings.toString("hex"),
  });
}

/** Sends with the signatures of `signers` and of no other member. */
export async function sendAs(
  chain: Sandbox,
  signers: Member[],
  instructions: web3.TransactionInstruction[],
  tables: web3.AddressLookupTableAccount[] = [],
): Promise<void> {
  const convert = (it: web3.TransactionInstruction): kit.Instruction => ({
    programAddress: addressOf(it.programId),
    data: it.data,
    accounts: it.keys.map(({ pubkey, isSigner, isWritable }) => {
      const address = addressOf(pubkey);
      const role = isWritable ? kit.AccountRole.WRITABLE : kit.AccountRole.READONLY;
      const signer = signers.find((member) => isSigner && member.address === address);
      return signer ? { address, role: kit.upgradeRoleToSigner(role), signer } : { address, role };
    }),
  });
  const entries = tables.map(
    ({ key, state }) => [addressOf(key), state.addresses.map(addressOf)] as const,
  );
  await chain.send(instructions.map(convert), Object.fromEntries(entries));
}

export class Multisig {
  private count = 0n;

  private constructor(
    private readonly chain: Sandbox,
    private readonly multisigPda: web3.PublicKey,
    readonly members: [Member, Member, Member],
  ) {}

  /** Its members have SOL, and its vault has none. `timeLock` is in seconds. */
  static async create(chain: Sandbox, timeLock = 0): Promise<Multisig> {
    const [seed, ...members] = await Promise.all([
      newSigner(),
      newSigner(),
      newSigner(),
      newSigner(),
    ]);
    for (const member of members) await chain.fund(member.address);
    const [multisigPda] = squads.getMultisigPda({ createKey: keyOf(seed) });
    const permissions = squads.types.Permissions.all();
    const create = squads.instructions.multisigCreateV2({
      multisigPda,
      timeLock,
      treasury: TREASURY,
      creator: keyOf(members[0]),
      createKey: keyOf(seed),
      configAuthority: null,
      rentCollector: null,
      threshold: 2,
      members: members.map((member) => ({ key: keyOf(member), permissions })),
    });
    await sendAs(chain, [members[0], seed], [create]);
    return new Multisig(chain, multisigPda, members);
  }

  private get connection(): web3.Connection {
    return new web3.Connection(this.chain.url, "processed");
  }

  /** The multisig's own account, for which nobody can sign. */
  get account(): kit.Address {
    return addressOf(this.multisigPda);
  }

  get vault(): kit.Address {
    return addressOf(squads.getVaultPda({ multisigPda: this.multisigPda, index: 0 })[0]);
  }

  /** The first member imports `message` as a proposal, and gets its number. */
  async propose(message: web3.VersionedMessage): Promise<bigint> {
    const [member] = this.members;
    const transactionIndex = ++this.count;
    const shared = { multisigPda: this.multisigPda, transactionIndex, creator: keyOf(member) };
    const tables = await Promise.all(
      message.addressTableLookups.map(async ({ accountKey }) => {
        const { value } = await this.connection.getAddressLookupTable(accountKey);
        if (!value) throw new Error(`no lookup table is at ${addressOf(accountKey)}`);
        return value;
      }),
    );
    const store = squads.instructions.vaultTransactionCreate({
      ...shared,
      vaultIndex: 0,
      ephemeralSigners: 0,
      transactionMessage: web3.TransactionMessage.decompile(message, {
        addressLookupTableAccounts: tables,
      }),
      addressLookupTableAccounts: tables,
    });
    await sendAs(this.chain, [member], [store]);
    await sendAs(this.chain, [member], [squads.instructions.proposalCreate(shared)]);
    return transactionIndex;
  }

  /** The first two members approve, which starts the time lock. */
  async approve(transactionIndex: bigint): Promise<void> {
    for (const member of this.members.slice(0, 2)) {
      const vote = { multisigPda: this.multisigPda, transactionIndex, member: keyOf(member) };
      await sendAs(this.chain, [member], [squads.instructions.proposalApprove(vote)]);
    }
  }

  /** By default as the third member, who has had no part in it so far. */
  async execute(transactionIndex: bigint, member: Member = this.members[2]): Promise<void> {
    const { instruction, lookupTableAccounts } = await squads.instructions.vaultTransactionExecute({
      connection: this.connection,
      multisigPda: this.multisigPda,
      transactionIndex,
      member: keyOf(member),
    });
    await sendAs(this.chain, [member], [instruction], lookupTableAccounts);
  }
}
