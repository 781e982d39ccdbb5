import { Account } from '@solana/kit';
import { AccountMeta } from '@solana/kit';
import { AccountSignerMeta } from '@solana/kit';
import { Address } from '@solana/kit';
import { ClientWithPayer } from '@solana/kit';
import { ClientWithRpc } from '@solana/kit';
import { ClientWithTransactionPlanning } from '@solana/kit';
import { ClientWithTransactionSending } from '@solana/kit';
import { Codec } from '@solana/kit';
import { Decoder } from '@solana/kit';
import { EncodedAccount } from '@solana/kit';
import { Encoder } from '@solana/kit';
import { FetchAccountConfig } from '@solana/kit';
import { FetchAccountsConfig } from '@solana/kit';
import { fetchEncodedAccount } from '@solana/kit';
import { fetchEncodedAccounts } from '@solana/kit';
import { FixedSizeCodec } from '@solana/kit';
import { FixedSizeDecoder } from '@solana/kit';
import { FixedSizeEncoder } from '@solana/kit';
import { GetAccountInfoApi } from '@solana/kit';
import { GetMultipleAccountsApi } from '@solana/kit';
import { Instruction } from '@solana/kit';
import { InstructionWithAccounts } from '@solana/kit';
import { InstructionWithData } from '@solana/kit';
import { MaybeAccount } from '@solana/kit';
import { MaybeEncodedAccount } from '@solana/kit';
import { ReadonlyAccount } from '@solana/kit';
import { ReadonlySignerAccount } from '@solana/kit';
import { ReadonlyUint8Array } from '@solana/kit';
import { SelfFetchFunctions } from '@solana/kit/program-client-core';
import { SelfPlanAndSendFunctions } from '@solana/kit/program-client-core';
import { SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM } from '@solana/kit';
import { SolanaError } from '@solana/kit';
import { TransactionSigner } from '@solana/kit';
import { WritableAccount } from '@solana/kit';
import { WritableSignerAccount } from '@solana/kit';
export declare type Basket = {
    discriminator: ReadonlyUint8Array;
    version: number;
    bump: number;
    count: number;
    padding: ReadonlyUint8Array;
    mint: Address;
    sequence: bigint;
    createdAt: bigint;
    table: Address;
    components: Array<Component>;
    spare: ReadonlyUint8Array;
};
export declare const BASKET_DISCRIMINATOR: ReadonlyUint8Array;
export declare type BasketArgs = {
    version: number;
    bump: number;
    count: number;
    padding: ReadonlyUint8Array;
    mint: Address;
    sequence: number | bigint;
    createdAt: number | bigint;
    table: Address;
    components: Array<ComponentArgs>;
    spare: ReadonlyUint8Array;
};
export declare type BasketClaimed = {
    header: BasketHeader;
    holder: Address;
    due: Array<bigint>;
    paid: Array<bigint>;
};
export declare type BasketClaimedArgs = {
    header: BasketHeaderArgs;
    holder: Address;
    due: Array<number | bigint>;
    paid: Array<number | bigint>;
};
export declare type BasketCreated = {
    header: BasketHeader;
    mints: Array<Address>;
    recipe: Array<bigint>;
};
export declare type BasketCreatedArgs = {
    header: BasketHeaderArgs;
    mints: Array<Address>;
    recipe: Array<number | bigint>;
};
export declare type BasketHeader = {
    mint: Address;
    sequence: bigint;
    time: bigint;
};
export declare type BasketHeaderArgs = {
    mint: Address;
    sequence: number | bigint;
    time: number | bigint;
};
export declare type BasketMinted = {
    header: BasketHeader;
    holder: Address;
    tokens: bigint;
    paid: Array<bigint>;
};
export declare type BasketMintedArgs = {
    header: BasketHeaderArgs;
    holder: Address;
    tokens: number | bigint;
    paid: Array<number | bigint>;
};
export declare type BasketRedeemed = {
    header: BasketHeader;
    holder: Address;
    tokens: bigint;
    deferred: number;
    due: Array<bigint>;
    paid: Array<bigint>;
};
export declare type BasketRedeemedArgs = {
    header: BasketHeaderArgs;
    holder: Address;
    tokens: number | bigint;
    deferred: number;
    due: Array<number | bigint>;
    paid: Array<number | bigint>;
};
export declare type BasketTableSet = {
    header: BasketHeader;
    table: Address;
};
export declare type BasketTableSetArgs = {
    header: BasketHeaderArgs;
    table: Address;
};
export declare type Claim = {
    discriminator: ReadonlyUint8Array;
    basket: Address;
    holder: Address;
    version: number;
    payer: Address;
    tokens: Array<bigint>;
    spare: ReadonlyUint8Array;
};
export declare const CLAIM_DISCRIMINATOR: ReadonlyUint8Array;
export declare type ClaimArgs = {
    basket: Address;
    holder: Address;
    version: number;
    payer: Address;
    tokens: Array<number | bigint>;
    spare: ReadonlyUint8Array;
};
export declare type Component = {
    mint: Address;
    vault: Address;
    tokens: bigint;
    claims: bigint;
};
export declare type ComponentArgs = {
    mint: Address;
    vault: Address;
    tokens: number | bigint;
    claims: number | bigint;
};
export declare const CREATE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type CreateAsyncInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    basket?: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    tokenProgram?: Address<TAccountTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    recipe: CreateInstructionDataArgs["recipe"];
};
export declare type CreateInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    tokenProgram?: Address<TAccountTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    recipe: CreateInstructionDataArgs["recipe"];
};
export declare type CreateInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMintAuthority extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountBasket extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountMintAuthority extends string ? ReadonlySignerAccount<TAccountMintAuthority> & AccountSignerMeta<TAccountMintAuthority> : TAccountMintAuthority,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountBasket extends string ? WritableAccount<TAccountBasket> : TAccountBasket,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CreateInstructionData = {
    discriminator: ReadonlyUint8Array;
    recipe: Array<bigint>;
};
export declare type CreateInstructionDataArgs = {
    recipe: Array<number | bigint>;
};
export declare function decodeBasket<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Basket, TAddress>;
export declare function decodeBasket<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Basket, TAddress>;
export declare function decodeClaim<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Claim, TAddress>;
export declare function decodeClaim<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Claim, TAddress>;
export declare function fetchAllBasket(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Basket>[]>;
export declare function fetchAllClaim(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Claim>[]>;
export declare function fetchAllMaybeBasket(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Basket>[]>;
export declare function fetchAllMaybeClaim(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Claim>[]>;
export declare function fetchBasket<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Basket, TAddress>>;
export declare function fetchClaim<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Claim, TAddress>>;
export declare function fetchMaybeBasket<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Basket, TAddress>>;
export declare function fetchMaybeClaim<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Claim, TAddress>>;
export declare const FRS_BASKET_ERROR__ACCOUNT_FROZEN = 6014;
export declare const FRS_BASKET_ERROR__BELOW_MINIMUM = 6022;
export declare const FRS_BASKET_ERROR__BROKEN_INVARIANT = 6020;
export declare const FRS_BASKET_ERROR__CLAIM_ACCOUNT_MISMATCH = 6009;
export declare const FRS_BASKET_ERROR__COMPONENT_COUNT = 6002;
export declare const FRS_BASKET_ERROR__COMPONENT_PAUSED = 6013;
export declare const FRS_BASKET_ERROR__CPI_GUARD_ON = 6015;
export declare const FRS_BASKET_ERROR__DUPLICATE_COMPONENT = 6004;
export declare const FRS_BASKET_ERROR__INSUFFICIENT_TOKENS = 6012;
export declare const FRS_BASKET_ERROR__NO_SUCH_COMPONENT = 6010;
export declare const FRS_BASKET_ERROR__NOT_FRS_TOKEN = 6003;
export declare const FRS_BASKET_ERROR__NOT_MINT_AUTHORITY = 6000;
export declare const FRS_BASKET_ERROR__NOT_PLAIN_MINT = 6001;
export declare const FRS_BASKET_ERROR__NOTHING_TO_CLAIM = 6017;
export declare const FRS_BASKET_ERROR__OVERFLOW = 6021;
export declare const FRS_BASKET_ERROR__TABLE_ALREADY_SET = 6018;
export declare const FRS_BASKET_ERROR__UNFIT_TABLE = 6019;
export declare const FRS_BASKET_ERROR__VAULT_SHORT = 6016;
export declare const FRS_BASKET_ERROR__WRONG_COMPONENT = 6006;
export declare const FRS_BASKET_ERROR__WRONG_MINT = 6005;
export declare const FRS_BASKET_ERROR__WRONG_RENT_PAYER = 6008;
export declare const FRS_BASKET_ERROR__WRONG_TOKEN_ACCOUNT = 6007;
export declare const FRS_BASKET_ERROR__ZERO_AMOUNT = 6011;
export declare const FRS_BASKET_PROGRAM_ADDRESS: Address<"FRSBasket1111111111111111111111111111111111">;
export declare enum FrsBasketAccount {
    Basket = 0,
    Claim = 1
}
export declare type FrsBasketError = typeof FRS_BASKET_ERROR__ACCOUNT_FROZEN | typeof FRS_BASKET_ERROR__BELOW_MINIMUM | typeof FRS_BASKET_ERROR__BROKEN_INVARIANT | typeof FRS_BASKET_ERROR__CLAIM_ACCOUNT_MISMATCH | typeof FRS_BASKET_ERROR__COMPONENT_COUNT | typeof FRS_BASKET_ERROR__COMPONENT_PAUSED | typeof FRS_BASKET_ERROR__CPI_GUARD_ON | typeof FRS_BASKET_ERROR__DUPLICATE_COMPONENT | typeof FRS_BASKET_ERROR__INSUFFICIENT_TOKENS | typeof FRS_BASKET_ERROR__NO_SUCH_COMPONENT | typeof FRS_BASKET_ERROR__NOT_FRS_TOKEN | typeof FRS_BASKET_ERROR__NOTHING_TO_CLAIM | typeof FRS_BASKET_ERROR__NOT_MINT_AUTHORITY | typeof FRS_BASKET_ERROR__NOT_PLAIN_MINT | typeof FRS_BASKET_ERROR__OVERFLOW | typeof FRS_BASKET_ERROR__TABLE_ALREADY_SET | typeof FRS_BASKET_ERROR__UNFIT_TABLE | typeof FRS_BASKET_ERROR__VAULT_SHORT | typeof FRS_BASKET_ERROR__WRONG_COMPONENT | typeof FRS_BASKET_ERROR__WRONG_MINT | typeof FRS_BASKET_ERROR__WRONG_RENT_PAYER | typeof FRS_BASKET_ERROR__WRONG_TOKEN_ACCOUNT | typeof FRS_BASKET_ERROR__ZERO_AMOUNT;
export declare enum FrsBasketInstruction {
    Withdraw = 0,
    Create = 1,
    Mint = 2,
    Redeem = 3,
    SetTable = 4,
    WithdrawAtLeast = 5,
    RedeemAtLeast = 6
}
export declare type FrsBasketPlugin = {
    accounts: FrsBasketPluginAccounts;
    instructions: FrsBasketPluginInstructions;
};
export declare type FrsBasketPluginAccounts = {
    basket: ReturnType<typeof getBasketCodec> & SelfFetchFunctions<BasketArgs, Basket>;
    claim: ReturnType<typeof getClaimCodec> & SelfFetchFunctions<ClaimArgs, Claim>;
};
export declare type FrsBasketPluginInstructions = {
    withdraw: (input: MakeOptional<WithdrawAsyncInput, "payer">) => ReturnType<typeof getWithdrawInstructionAsync> & SelfPlanAndSendFunctions;
    withdrawAtLeast?: (input: MakeOptional<WithdrawAtLeastAsyncInput, "payer">) => ReturnType<typeof getWithdrawAtLeastInstructionAsync> & SelfPlanAndSendFunctions;
    create: (input: MakeOptional<CreateAsyncInput, "payer">) => ReturnType<typeof getCreateInstructionAsync> & SelfPlanAndSendFunctions;
    mint: (input: MintInput) => ReturnType<typeof getMintInstruction> & SelfPlanAndSendFunctions;
    redeem: (input: MakeOptional<RedeemInput, "payer">) => ReturnType<typeof getRedeemInstruction> & SelfPlanAndSendFunctions;
    redeemAtLeast?: (input: MakeOptional<RedeemAtLeastInput, "payer">) => ReturnType<typeof getRedeemAtLeastInstruction> & SelfPlanAndSendFunctions;
    setTable: (input: SetTableInput) => ReturnType<typeof getSetTableInstruction> & SelfPlanAndSendFunctions;
};
export declare type FrsBasketPluginRequirements = ClientWithRpc<GetAccountInfoApi & GetMultipleAccountsApi> & ClientWithPayer & ClientWithTransactionPlanning & ClientWithTransactionSending;
export declare function frsBasketProgram(): <T extends FrsBasketPluginRequirements>(client: T) => {
    [K in keyof (Omit<T, "frsBasket"> & {
        frsBasket: FrsBasketPlugin;
    })]: (Omit<T, "frsBasket"> & {
        frsBasket: FrsBasketPlugin;
    })[K];
};
export declare function getBasketClaimedCodec(): Codec<BasketClaimedArgs, BasketClaimed>;
export declare function getBasketClaimedDecoder(): Decoder<BasketClaimed>;
export declare function getBasketClaimedEncoder(): Encoder<BasketClaimedArgs>;
export declare function getBasketCodec(): FixedSizeCodec<BasketArgs, Basket>;
export declare function getBasketCreatedCodec(): Codec<BasketCreatedArgs, BasketCreated>;
export declare function getBasketCreatedDecoder(): Decoder<BasketCreated>;
export declare function getBasketCreatedEncoder(): Encoder<BasketCreatedArgs>;
export declare function getBasketDecoder(): FixedSizeDecoder<Basket>;
export declare function getBasketDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getBasketEncoder(): FixedSizeEncoder<BasketArgs>;
export declare function getBasketHeaderCodec(): FixedSizeCodec<BasketHeaderArgs, BasketHeader>;
export declare function getBasketHeaderDecoder(): FixedSizeDecoder<BasketHeader>;
export declare function getBasketHeaderEncoder(): FixedSizeEncoder<BasketHeaderArgs>;
export declare function getBasketMintedCodec(): Codec<BasketMintedArgs, BasketMinted>;
export declare function getBasketMintedDecoder(): Decoder<BasketMinted>;
export declare function getBasketMintedEncoder(): Encoder<BasketMintedArgs>;
export declare function getBasketRedeemedCodec(): Codec<BasketRedeemedArgs, BasketRedeemed>;
export declare function getBasketRedeemedDecoder(): Decoder<BasketRedeemed>;
export declare function getBasketRedeemedEncoder(): Encoder<BasketRedeemedArgs>;
export declare function getBasketSize(): number;
export declare function getBasketTableSetCodec(): FixedSizeCodec<BasketTableSetArgs, BasketTableSet>;
export declare function getBasketTableSetDecoder(): FixedSizeDecoder<BasketTableSet>;
export declare function getBasketTableSetEncoder(): FixedSizeEncoder<BasketTableSetArgs>;
export declare function getClaimCodec(): FixedSizeCodec<ClaimArgs, Claim>;
export declare function getClaimDecoder(): FixedSizeDecoder<Claim>;
export declare function getClaimDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getClaimEncoder(): FixedSizeEncoder<ClaimArgs>;
export declare function getClaimSize(): number;
export declare function getComponentCodec(): FixedSizeCodec<ComponentArgs, Component>;
export declare function getComponentDecoder(): FixedSizeDecoder<Component>;
export declare function getComponentEncoder(): FixedSizeEncoder<ComponentArgs>;
export declare function getCreateDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCreateInstruction<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: CreateInput<TAccountMintAuthority, TAccountPayer, TAccountBasket, TAccountMint, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CreateInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountBasket, TAccountMint, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getCreateInstructionAsync<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: CreateAsyncInput<TAccountMintAuthority, TAccountPayer, TAccountBasket, TAccountMint, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<CreateInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountBasket, TAccountMint, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getCreateInstructionDataCodec(): Codec<CreateInstructionDataArgs, CreateInstructionData>;
export declare function getCreateInstructionDataDecoder(): Decoder<CreateInstructionData>;
export declare function getCreateInstructionDataEncoder(): Encoder<CreateInstructionDataArgs>;
export declare function getFrsBasketErrorMessage(code: FrsBasketError): string;
export declare function getMintDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getMintInstruction<TAccountHolder extends string, TAccountBasket extends string, TAccountMint extends string, TAccountAccount extends string, TAccountTokenProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: MintInput<TAccountHolder, TAccountBasket, TAccountMint, TAccountAccount, TAccountTokenProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): MintInstruction<TProgramAddress, TAccountHolder, TAccountBasket, TAccountMint, TAccountAccount, TAccountTokenProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getMintInstructionDataCodec(): FixedSizeCodec<MintInstructionDataArgs, MintInstructionData>;
export declare function getMintInstructionDataDecoder(): FixedSizeDecoder<MintInstructionData>;
export declare function getMintInstructionDataEncoder(): FixedSizeEncoder<MintInstructionDataArgs>;
export declare function getRedeemAtLeastDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRedeemAtLeastInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountAccount extends string, TAccountClaim extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: RedeemAtLeastInput<TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountAccount, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RedeemAtLeastInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountAccount, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getRedeemAtLeastInstructionDataCodec(): Codec<RedeemAtLeastInstructionDataArgs, RedeemAtLeastInstructionData>;
export declare function getRedeemAtLeastInstructionDataDecoder(): Decoder<RedeemAtLeastInstructionData>;
export declare function getRedeemAtLeastInstructionDataEncoder(): Encoder<RedeemAtLeastInstructionDataArgs>;
export declare function getRedeemDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRedeemInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountAccount extends string, TAccountClaim extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: RedeemInput<TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountAccount, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RedeemInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountAccount, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getRedeemInstructionDataCodec(): FixedSizeCodec<RedeemInstructionDataArgs, RedeemInstructionData>;
export declare function getRedeemInstructionDataDecoder(): FixedSizeDecoder<RedeemInstructionData>;
export declare function getRedeemInstructionDataEncoder(): FixedSizeEncoder<RedeemInstructionDataArgs>;
export declare function getSetTableDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getSetTableInstruction<TAccountBasket extends string, TAccountTable extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: SetTableInput<TAccountBasket, TAccountTable, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): SetTableInstruction<TProgramAddress, TAccountBasket, TAccountTable, TAccountEventAuthority, TAccountProgram>;
export declare function getSetTableInstructionDataCodec(): FixedSizeCodec<SetTableInstructionDataArgs, SetTableInstructionData>;
export declare function getSetTableInstructionDataDecoder(): FixedSizeDecoder<SetTableInstructionData>;
export declare function getSetTableInstructionDataEncoder(): FixedSizeEncoder<SetTableInstructionDataArgs>;
export declare function getWithdrawAtLeastDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getWithdrawAtLeastInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountClaim extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: WithdrawAtLeastInput<TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): WithdrawAtLeastInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getWithdrawAtLeastInstructionAsync<TAccountHolder extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountClaim extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: WithdrawAtLeastAsyncInput<TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<WithdrawAtLeastInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getWithdrawAtLeastInstructionDataCodec(): Codec<WithdrawAtLeastInstructionDataArgs, WithdrawAtLeastInstructionData>;
export declare function getWithdrawAtLeastInstructionDataDecoder(): Decoder<WithdrawAtLeastInstructionData>;
export declare function getWithdrawAtLeastInstructionDataEncoder(): Encoder<WithdrawAtLeastInstructionDataArgs>;
export declare function getWithdrawDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getWithdrawInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountClaim extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: WithdrawInput<TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): WithdrawInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getWithdrawInstructionAsync<TAccountHolder extends string, TAccountPayer extends string, TAccountBasket extends string, TAccountMint extends string, TAccountClaim extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_BASKET_PROGRAM_ADDRESS>(input: WithdrawAsyncInput<TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<WithdrawInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountBasket, TAccountMint, TAccountClaim, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getWithdrawInstructionDataCodec(): FixedSizeCodec<WithdrawInstructionDataArgs, WithdrawInstructionData>;
export declare function getWithdrawInstructionDataDecoder(): FixedSizeDecoder<WithdrawInstructionData>;
export declare function getWithdrawInstructionDataEncoder(): FixedSizeEncoder<WithdrawInstructionDataArgs>;
export declare function identifyFrsBasketAccount(account: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsBasketAccount;
export declare function identifyFrsBasketInstruction(instruction: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsBasketInstruction;
export declare function isFrsBasketError<TProgramErrorCode extends FrsBasketError>(error: unknown, transactionMessage: {
    instructions: Record<number, {
        programAddress: Address;
    }>;
}, code?: TProgramErrorCode): error is SolanaError<typeof SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM> & Readonly<{
    context: Readonly<{
        code: TProgramErrorCode;
    }>;
}>;
declare type MakeOptional<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;
export declare const MINT_DISCRIMINATOR: ReadonlyUint8Array;
export declare type MintInput<TAccountHolder extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountAccount extends string = string, TAccountTokenProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    account: Address<TAccountAccount>;
    tokenProgram?: Address<TAccountTokenProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    tokens: MintInstructionDataArgs["tokens"];
};
export declare type MintInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountBasket extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountHolder extends string ? ReadonlySignerAccount<TAccountHolder> & AccountSignerMeta<TAccountHolder> : TAccountHolder,
    TAccountBasket extends string ? WritableAccount<TAccountBasket> : TAccountBasket,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountAccount extends string ? WritableAccount<TAccountAccount> : TAccountAccount,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type MintInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
};
export declare type MintInstructionDataArgs = {
    tokens: number | bigint;
};
export declare function parseCreateInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCreateInstruction<TProgram, TAccountMetas>;
export declare type ParsedCreateInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        mintAuthority: TAccountMetas[0];
        payer: TAccountMetas[1];
        basket: TAccountMetas[2];
        mint: TAccountMetas[3];
        tokenProgram: TAccountMetas[4];
        systemProgram: TAccountMetas[5];
        eventAuthority: TAccountMetas[6];
        program: TAccountMetas[7];
    };
    data: CreateInstructionData;
};
export declare type ParsedFrsBasketInstruction<TProgram extends string = "FRSBasket1111111111111111111111111111111111"> = ({
    instructionType: FrsBasketInstruction.Withdraw;
} & ParsedWithdrawInstruction<TProgram>) | ({
    instructionType: FrsBasketInstruction.WithdrawAtLeast;
} & ParsedWithdrawAtLeastInstruction<TProgram>) | ({
    instructionType: FrsBasketInstruction.Create;
} & ParsedCreateInstruction<TProgram>) | ({
    instructionType: FrsBasketInstruction.Mint;
} & ParsedMintInstruction<TProgram>) | ({
    instructionType: FrsBasketInstruction.Redeem;
} & ParsedRedeemInstruction<TProgram>) | ({
    instructionType: FrsBasketInstruction.RedeemAtLeast;
} & ParsedRedeemAtLeastInstruction<TProgram>) | ({
    instructionType: FrsBasketInstruction.SetTable;
} & ParsedSetTableInstruction<TProgram>);
export declare type ParsedMintInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        holder: TAccountMetas[0];
        basket: TAccountMetas[1];
        mint: TAccountMetas[2];
        account: TAccountMetas[3];
        tokenProgram: TAccountMetas[4];
        eventAuthority: TAccountMetas[5];
        program: TAccountMetas[6];
    };
    data: MintInstructionData;
};
export declare type ParsedRedeemAtLeastInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        holder: TAccountMetas[0];
        payer: TAccountMetas[1];
        basket: TAccountMetas[2];
        mint: TAccountMetas[3];
        account: TAccountMetas[4];
        claim?: TAccountMetas[5] | undefined;
        tokenProgram: TAccountMetas[6];
        memoProgram: TAccountMetas[7];
        systemProgram: TAccountMetas[8];
        eventAuthority: TAccountMetas[9];
        program: TAccountMetas[10];
    };
    data: RedeemAtLeastInstructionData;
};
export declare type ParsedRedeemInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        holder: TAccountMetas[0];
        payer: TAccountMetas[1];
        basket: TAccountMetas[2];
        mint: TAccountMetas[3];
        account: TAccountMetas[4];
        claim?: TAccountMetas[5] | undefined;
        tokenProgram: TAccountMetas[6];
        memoProgram: TAccountMetas[7];
        systemProgram: TAccountMetas[8];
        eventAuthority: TAccountMetas[9];
        program: TAccountMetas[10];
    };
    data: RedeemInstructionData;
};
export declare type ParsedSetTableInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        basket: TAccountMetas[0];
        table: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: SetTableInstructionData;
};
export declare type ParsedWithdrawAtLeastInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        holder: TAccountMetas[0];
        payer: TAccountMetas[1];
        basket: TAccountMetas[2];
        mint: TAccountMetas[3];
        claim: TAccountMetas[4];
        tokenProgram: TAccountMetas[5];
        memoProgram: TAccountMetas[6];
        eventAuthority: TAccountMetas[7];
        program: TAccountMetas[8];
    };
    data: WithdrawAtLeastInstructionData;
};
export declare type ParsedWithdrawInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        holder: TAccountMetas[0];
        payer: TAccountMetas[1];
        basket: TAccountMetas[2];
        mint: TAccountMetas[3];
        claim: TAccountMetas[4];
        tokenProgram: TAccountMetas[5];
        memoProgram: TAccountMetas[6];
        eventAuthority: TAccountMetas[7];
        program: TAccountMetas[8];
    };
    data: WithdrawInstructionData;
};
export declare function parseFrsBasketInstruction<TProgram extends string>(instruction: Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array>): ParsedFrsBasketInstruction<TProgram>;
export declare function parseMintInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedMintInstruction<TProgram, TAccountMetas>;
export declare function parseRedeemAtLeastInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRedeemAtLeastInstruction<TProgram, TAccountMetas>;
export declare function parseRedeemInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRedeemInstruction<TProgram, TAccountMetas>;
export declare function parseSetTableInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedSetTableInstruction<TProgram, TAccountMetas>;
export declare function parseWithdrawAtLeastInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedWithdrawAtLeastInstruction<TProgram, TAccountMetas>;
export declare function parseWithdrawInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedWithdrawInstruction<TProgram, TAccountMetas>;
export declare const REDEEM_AT_LEAST_DISCRIMINATOR: ReadonlyUint8Array;
export declare const REDEEM_DISCRIMINATOR: ReadonlyUint8Array;
export declare type RedeemAtLeastInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountAccount extends string = string, TAccountClaim extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: TransactionSigner<TAccountPayer>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    account: Address<TAccountAccount>;
    claim?: Address<TAccountClaim>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    tokens: RedeemAtLeastInstructionDataArgs["tokens"];
    deferred: RedeemAtLeastInstructionDataArgs["deferred"];
    minimums: RedeemAtLeastInstructionDataArgs["minimums"];
};
export declare type RedeemAtLeastInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountBasket extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountAccount extends string | AccountMeta<string> = string, TAccountClaim extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountHolder extends string ? ReadonlySignerAccount<TAccountHolder> & AccountSignerMeta<TAccountHolder> : TAccountHolder,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountBasket extends string ? WritableAccount<TAccountBasket> : TAccountBasket,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountAccount extends string ? WritableAccount<TAccountAccount> : TAccountAccount,
    TAccountClaim extends string ? WritableAccount<TAccountClaim> : TAccountClaim,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type RedeemAtLeastInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    deferred: number;
    minimums: Array<bigint>;
};
export declare type RedeemAtLeastInstructionDataArgs = {
    tokens: number | bigint;
    deferred: number;
    minimums: Array<number | bigint>;
};
export declare type RedeemInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountAccount extends string = string, TAccountClaim extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: TransactionSigner<TAccountPayer>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    account: Address<TAccountAccount>;
    claim?: Address<TAccountClaim>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    tokens: RedeemInstructionDataArgs["tokens"];
    deferred: RedeemInstructionDataArgs["deferred"];
};
export declare type RedeemInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountBasket extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountAccount extends string | AccountMeta<string> = string, TAccountClaim extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountHolder extends string ? ReadonlySignerAccount<TAccountHolder> & AccountSignerMeta<TAccountHolder> : TAccountHolder,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountBasket extends string ? WritableAccount<TAccountBasket> : TAccountBasket,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountAccount extends string ? WritableAccount<TAccountAccount> : TAccountAccount,
    TAccountClaim extends string ? WritableAccount<TAccountClaim> : TAccountClaim,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type RedeemInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    deferred: number;
};
export declare type RedeemInstructionDataArgs = {
    tokens: number | bigint;
    deferred: number;
};
export declare const SET_TABLE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type SetTableInput<TAccountBasket extends string = string, TAccountTable extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    basket: Address<TAccountBasket>;
    table: Address<TAccountTable>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type SetTableInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountBasket extends string | AccountMeta<string> = string, TAccountTable extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountBasket extends string ? WritableAccount<TAccountBasket> : TAccountBasket,
    TAccountTable extends string ? ReadonlyAccount<TAccountTable> : TAccountTable,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type SetTableInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type SetTableInstructionDataArgs = {};
export declare const WITHDRAW_AT_LEAST_DISCRIMINATOR: ReadonlyUint8Array;
export declare const WITHDRAW_DISCRIMINATOR: ReadonlyUint8Array;
export declare type WithdrawAsyncInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountClaim extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: Address<TAccountPayer>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    claim?: Address<TAccountClaim>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    chosen: WithdrawInstructionDataArgs["chosen"];
};
export declare type WithdrawAtLeastAsyncInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountClaim extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: Address<TAccountPayer>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    claim?: Address<TAccountClaim>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    chosen: WithdrawAtLeastInstructionDataArgs["chosen"];
    minimums: WithdrawAtLeastInstructionDataArgs["minimums"];
};
export declare type WithdrawAtLeastInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountClaim extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: Address<TAccountPayer>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    claim: Address<TAccountClaim>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    chosen: WithdrawAtLeastInstructionDataArgs["chosen"];
    minimums: WithdrawAtLeastInstructionDataArgs["minimums"];
};
export declare type WithdrawAtLeastInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountBasket extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountClaim extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountHolder extends string ? ReadonlySignerAccount<TAccountHolder> & AccountSignerMeta<TAccountHolder> : TAccountHolder,
    TAccountPayer extends string ? WritableAccount<TAccountPayer> : TAccountPayer,
    TAccountBasket extends string ? WritableAccount<TAccountBasket> : TAccountBasket,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountClaim extends string ? WritableAccount<TAccountClaim> : TAccountClaim,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type WithdrawAtLeastInstructionData = {
    discriminator: ReadonlyUint8Array;
    chosen: number;
    minimums: Array<bigint>;
};
export declare type WithdrawAtLeastInstructionDataArgs = {
    chosen: number;
    minimums: Array<number | bigint>;
};
export declare type WithdrawInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountBasket extends string = string, TAccountMint extends string = string, TAccountClaim extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: Address<TAccountPayer>;
    basket: Address<TAccountBasket>;
    mint: Address<TAccountMint>;
    claim: Address<TAccountClaim>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    chosen: WithdrawInstructionDataArgs["chosen"];
};
export declare type WithdrawInstruction<TProgram extends string = typeof FRS_BASKET_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountBasket extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountClaim extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountHolder extends string ? ReadonlySignerAccount<TAccountHolder> & AccountSignerMeta<TAccountHolder> : TAccountHolder,
    TAccountPayer extends string ? WritableAccount<TAccountPayer> : TAccountPayer,
    TAccountBasket extends string ? WritableAccount<TAccountBasket> : TAccountBasket,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountClaim extends string ? WritableAccount<TAccountClaim> : TAccountClaim,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type WithdrawInstructionData = {
    discriminator: ReadonlyUint8Array;
    chosen: number;
};
export declare type WithdrawInstructionDataArgs = {
    chosen: number;
};
export {};
