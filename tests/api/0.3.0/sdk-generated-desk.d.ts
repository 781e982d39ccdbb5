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
import { Option as Option_2 } from '@solana/kit';
import { OptionOrNullable } from '@solana/kit';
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
export declare type Attestation = {
    postedAt: bigint;
    amount: bigint;
    countedAt: bigint;
    cleared: Total;
    sha256: ReadonlyUint8Array;
    uri: ReadonlyUint8Array;
};
export declare type AttestationArgs = {
    postedAt: number | bigint;
    amount: number | bigint;
    countedAt: number | bigint;
    cleared: TotalArgs;
    sha256: ReadonlyUint8Array;
    uri: ReadonlyUint8Array;
};
export declare const BUY_DISCRIMINATOR: ReadonlyUint8Array;
export declare type BuyInput<TAccountCustomer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    customer: TransactionSigner<TAccountCustomer>;
    desk: Address<TAccountDesk>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    tokenVault: Address<TAccountTokenVault>;
    tokenAccount: Address<TAccountTokenAccount>;
    cashMint: Address<TAccountCashMint>;
    cashVault: Address<TAccountCashVault>;
    cashAccount: Address<TAccountCashAccount>;
    tokenProgram?: Address<TAccountTokenProgram>;
    cashProgram: Address<TAccountCashProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    tokens: BuyInstructionDataArgs["tokens"];
    maxCash: BuyInstructionDataArgs["maxCash"];
    deadline: BuyInstructionDataArgs["deadline"];
};
export declare type BuyInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountCustomer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountCustomer extends string ? ReadonlySignerAccount<TAccountCustomer> & AccountSignerMeta<TAccountCustomer> : TAccountCustomer,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountConfig extends string ? ReadonlyAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountTokenVault extends string ? WritableAccount<TAccountTokenVault> : TAccountTokenVault,
    TAccountTokenAccount extends string ? WritableAccount<TAccountTokenAccount> : TAccountTokenAccount,
    TAccountCashMint extends string ? ReadonlyAccount<TAccountCashMint> : TAccountCashMint,
    TAccountCashVault extends string ? WritableAccount<TAccountCashVault> : TAccountCashVault,
    TAccountCashAccount extends string ? WritableAccount<TAccountCashAccount> : TAccountCashAccount,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountCashProgram extends string ? ReadonlyAccount<TAccountCashProgram> : TAccountCashProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type BuyInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    maxCash: bigint;
    deadline: bigint;
};
export declare type BuyInstructionDataArgs = {
    tokens: number | bigint;
    maxCash: number | bigint;
    deadline: number | bigint;
};
export declare const CLOSE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type CloseInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    owner: TransactionSigner<TAccountOwner>;
    desk: Address<TAccountDesk>;
    mint: Address<TAccountMint>;
    tokenVault: Address<TAccountTokenVault>;
    tokenAccount: Address<TAccountTokenAccount>;
    cashMint: Address<TAccountCashMint>;
    cashVault: Address<TAccountCashVault>;
    cashAccount: Address<TAccountCashAccount>;
    tokenProgram?: Address<TAccountTokenProgram>;
    cashProgram: Address<TAccountCashProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    leaveTokens: CloseInstructionDataArgs["leaveTokens"];
    leaveCash: CloseInstructionDataArgs["leaveCash"];
};
export declare type CloseInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountOwner extends string ? WritableSignerAccount<TAccountOwner> & AccountSignerMeta<TAccountOwner> : TAccountOwner,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountTokenVault extends string ? WritableAccount<TAccountTokenVault> : TAccountTokenVault,
    TAccountTokenAccount extends string ? WritableAccount<TAccountTokenAccount> : TAccountTokenAccount,
    TAccountCashMint extends string ? ReadonlyAccount<TAccountCashMint> : TAccountCashMint,
    TAccountCashVault extends string ? WritableAccount<TAccountCashVault> : TAccountCashVault,
    TAccountCashAccount extends string ? WritableAccount<TAccountCashAccount> : TAccountCashAccount,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountCashProgram extends string ? ReadonlyAccount<TAccountCashProgram> : TAccountCashProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CloseInstructionData = {
    discriminator: ReadonlyUint8Array;
    leaveTokens: boolean;
    leaveCash: boolean;
};
export declare type CloseInstructionDataArgs = {
    leaveTokens: boolean;
    leaveCash: boolean;
};
export declare type Config = {
    version: number;
    bump: number;
    interval: number;
    rollover: number;
    paused: number;
    padding: ReadonlyUint8Array;
    mint: Address;
    collector: Address;
    sequence: bigint;
    createdAt: bigint;
    updatedAt: bigint;
    settledAt: bigint;
    epochStart: bigint;
    epochBase: bigint;
    epochRate: bigint;
    nextCheckpoint: bigint;
    nextRate: bigint;
    settledQ: bigint;
    reserve: bigint;
    surplus: bigint;
    supply: bigint;
    carryOwed: bigint;
    notice: bigint;
    rateCap: bigint;
    admin: Role;
    issuer: Role;
    attestor: Role;
    guardian: Role;
    beneficiary: Role;
    issueCap: Limit;
    attestationMaxAge: Limit;
    issuedHour: bigint;
    issued: Array<bigint>;
    removals: Total;
    attestation: Attestation;
    spare: ReadonlyUint8Array;
};
export declare type ConfigArgs = {
    version: number;
    bump: number;
    interval: number;
    rollover: number;
    paused: number;
    padding: ReadonlyUint8Array;
    mint: Address;
    collector: Address;
    sequence: number | bigint;
    createdAt: number | bigint;
    updatedAt: number | bigint;
    settledAt: number | bigint;
    epochStart: number | bigint;
    epochBase: number | bigint;
    epochRate: number | bigint;
    nextCheckpoint: number | bigint;
    nextRate: number | bigint;
    settledQ: number | bigint;
    reserve: number | bigint;
    surplus: number | bigint;
    supply: number | bigint;
    carryOwed: number | bigint;
    notice: number | bigint;
    rateCap: number | bigint;
    admin: RoleArgs;
    issuer: RoleArgs;
    attestor: RoleArgs;
    guardian: RoleArgs;
    beneficiary: RoleArgs;
    issueCap: LimitArgs;
    attestationMaxAge: LimitArgs;
    issuedHour: number | bigint;
    issued: Array<number | bigint>;
    removals: TotalArgs;
    attestation: AttestationArgs;
    spare: ReadonlyUint8Array;
};
export declare function decodeDesk<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Desk, TAddress>;
export declare function decodeDesk<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Desk, TAddress>;
export declare type Desk = {
    discriminator: ReadonlyUint8Array;
    mint: Address;
    cashMint: Address;
    owner: Address;
    id: bigint;
    version: number;
    bump: number;
    cashDecimals: number;
    padding: ReadonlyUint8Array;
    config: Address;
    cashProgram: Address;
    tokenVault: Address;
    cashVault: Address;
    sequence: bigint;
    trades: bigint;
    pricer: Address;
    floor: bigint;
    ceiling: bigint;
    dailyLimit: bigint;
    bid: bigint;
    ask: bigint;
    expiresAt: bigint;
    buys: Turnover;
    sells: Turnover;
    spare: ReadonlyUint8Array;
};
export declare const DESK_DISCRIMINATOR: ReadonlyUint8Array;
export declare type DeskArgs = {
    mint: Address;
    cashMint: Address;
    owner: Address;
    id: number | bigint;
    version: number;
    bump: number;
    cashDecimals: number;
    padding: ReadonlyUint8Array;
    config: Address;
    cashProgram: Address;
    tokenVault: Address;
    cashVault: Address;
    sequence: number | bigint;
    trades: number | bigint;
    pricer: Address;
    floor: number | bigint;
    ceiling: number | bigint;
    dailyLimit: number | bigint;
    bid: number | bigint;
    ask: number | bigint;
    expiresAt: number | bigint;
    buys: TurnoverArgs;
    sells: TurnoverArgs;
    spare: ReadonlyUint8Array;
};
export declare type DeskClosed = {
    header: DeskHeader;
    tokens: bigint;
    cash: bigint;
    trades: bigint;
};
export declare type DeskClosedArgs = {
    header: DeskHeaderArgs;
    tokens: number | bigint;
    cash: number | bigint;
    trades: number | bigint;
};
export declare type DeskFunded = {
    header: DeskHeader;
    tokens: bigint;
    cash: bigint;
};
export declare type DeskFundedArgs = {
    header: DeskHeaderArgs;
    tokens: number | bigint;
    cash: number | bigint;
};
export declare type DeskHeader = {
    desk: Address;
    sequence: bigint;
    time: bigint;
    cashDecimals: number;
};
export declare type DeskHeaderArgs = {
    desk: Address;
    sequence: number | bigint;
    time: number | bigint;
    cashDecimals: number;
};
export declare type DeskOpened = {
    header: DeskHeader;
    mint: Address;
    cashMint: Address;
    owner: Address;
    id: bigint;
    terms: DeskTerms;
};
export declare type DeskOpenedArgs = {
    header: DeskHeaderArgs;
    mint: Address;
    cashMint: Address;
    owner: Address;
    id: number | bigint;
    terms: DeskTermsArgs;
};
export declare type DeskPriced = {
    header: DeskHeader;
    bid: bigint;
    ask: bigint;
    expiresAt: bigint;
};
export declare type DeskPricedArgs = {
    header: DeskHeaderArgs;
    bid: number | bigint;
    ask: number | bigint;
    expiresAt: number | bigint;
};
export declare type DeskSet = {
    header: DeskHeader;
    terms: DeskTerms;
    quoteDropped: boolean;
};
export declare type DeskSetArgs = {
    header: DeskHeaderArgs;
    terms: DeskTermsArgs;
    quoteDropped: boolean;
};
export declare type DeskTerms = {
    pricer: Address;
    floor: bigint;
    ceiling: bigint;
    dailyLimit: bigint;
};
export declare type DeskTermsArgs = {
    pricer: Address;
    floor: number | bigint;
    ceiling: number | bigint;
    dailyLimit: number | bigint;
};
export declare type DeskTraded = {
    header: DeskHeader;
    customer: Address;
    side: Side;
    tokens: bigint;
    q: bigint;
    asset: bigint;
    price: bigint;
    cash: bigint;
};
export declare type DeskTradedArgs = {
    header: DeskHeaderArgs;
    customer: Address;
    side: SideArgs;
    tokens: number | bigint;
    q: number | bigint;
    asset: number | bigint;
    price: number | bigint;
    cash: number | bigint;
};
export declare type DeskWithdrawn = {
    header: DeskHeader;
    tokens: bigint;
    cash: bigint;
};
export declare type DeskWithdrawnArgs = {
    header: DeskHeaderArgs;
    tokens: number | bigint;
    cash: number | bigint;
};
export declare function fetchAllDesk(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Desk>[]>;
export declare function fetchAllMaybeDesk(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Desk>[]>;
export declare function fetchDesk<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Desk, TAddress>>;
export declare function fetchMaybeDesk<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Desk, TAddress>>;
export declare const FRS_DESK_ERROR__ACCOUNT_FROZEN = 6023;
export declare const FRS_DESK_ERROR__ASK_BELOW_FLOOR = 6007;
export declare const FRS_DESK_ERROR__BID_ABOVE_ASK = 6009;
export declare const FRS_DESK_ERROR__BID_ABOVE_CEILING = 6008;
export declare const FRS_DESK_ERROR__CASH_IS_TOKEN = 6005;
export declare const FRS_DESK_ERROR__CASH_NOT_MINT = 6004;
export declare const FRS_DESK_ERROR__CASH_TOO_FINE = 6006;
export declare const FRS_DESK_ERROR__COUNT_SHORT = 6014;
export declare const FRS_DESK_ERROR__CPI_GUARD_ON = 6024;
export declare const FRS_DESK_ERROR__DAILY_LIMIT_EXCEEDED = 6018;
export declare const FRS_DESK_ERROR__DEADLINE_PASSED = 6015;
export declare const FRS_DESK_ERROR__INSUFFICIENT_FUNDS = 6019;
export declare const FRS_DESK_ERROR__INSUFFICIENT_STOCK = 6020;
export declare const FRS_DESK_ERROR__MINT_PAUSED = 6021;
export declare const FRS_DESK_ERROR__NO_ASK = 6011;
export declare const FRS_DESK_ERROR__NO_BID = 6012;
export declare const FRS_DESK_ERROR__NOT_OWNER = 6000;
export declare const FRS_DESK_ERROR__NOT_PRICER = 6001;
export declare const FRS_DESK_ERROR__OVERFLOW = 6026;
export declare const FRS_DESK_ERROR__PAST_BOUND = 6017;
export declare const FRS_DESK_ERROR__QUOTE_EXPIRED = 6010;
export declare const FRS_DESK_ERROR__RECEIVED_LESS = 6025;
export declare const FRS_DESK_ERROR__TOKEN_PAUSED = 6013;
export declare const FRS_DESK_ERROR__VAULT_FROZEN = 6022;
export declare const FRS_DESK_ERROR__WRONG_ACCOUNT = 6002;
export declare const FRS_DESK_ERROR__WRONG_TOKEN_ACCOUNT = 6003;
export declare const FRS_DESK_ERROR__ZERO_AMOUNT = 6016;
export declare const FRS_DESK_PROGRAM_ADDRESS: Address<"FRSDesk111111111111111111111111111111111111">;
export declare enum FrsDeskAccount {
    Desk = 0
}
export declare type FrsDeskError = typeof FRS_DESK_ERROR__ACCOUNT_FROZEN | typeof FRS_DESK_ERROR__ASK_BELOW_FLOOR | typeof FRS_DESK_ERROR__BID_ABOVE_ASK | typeof FRS_DESK_ERROR__BID_ABOVE_CEILING | typeof FRS_DESK_ERROR__CASH_IS_TOKEN | typeof FRS_DESK_ERROR__CASH_NOT_MINT | typeof FRS_DESK_ERROR__CASH_TOO_FINE | typeof FRS_DESK_ERROR__COUNT_SHORT | typeof FRS_DESK_ERROR__CPI_GUARD_ON | typeof FRS_DESK_ERROR__DAILY_LIMIT_EXCEEDED | typeof FRS_DESK_ERROR__DEADLINE_PASSED | typeof FRS_DESK_ERROR__INSUFFICIENT_FUNDS | typeof FRS_DESK_ERROR__INSUFFICIENT_STOCK | typeof FRS_DESK_ERROR__MINT_PAUSED | typeof FRS_DESK_ERROR__NO_ASK | typeof FRS_DESK_ERROR__NO_BID | typeof FRS_DESK_ERROR__NOT_OWNER | typeof FRS_DESK_ERROR__NOT_PRICER | typeof FRS_DESK_ERROR__OVERFLOW | typeof FRS_DESK_ERROR__PAST_BOUND | typeof FRS_DESK_ERROR__QUOTE_EXPIRED | typeof FRS_DESK_ERROR__RECEIVED_LESS | typeof FRS_DESK_ERROR__TOKEN_PAUSED | typeof FRS_DESK_ERROR__VAULT_FROZEN | typeof FRS_DESK_ERROR__WRONG_ACCOUNT | typeof FRS_DESK_ERROR__WRONG_TOKEN_ACCOUNT | typeof FRS_DESK_ERROR__ZERO_AMOUNT;
export declare enum FrsDeskInstruction {
    Buy = 0,
    Close = 1,
    Fund = 2,
    Open = 3,
    Price = 4,
    Sell = 5,
    Set = 6,
    Withdraw = 7
}
export declare type FrsDeskPlugin = {
    accounts: FrsDeskPluginAccounts;
    instructions: FrsDeskPluginInstructions;
};
export declare type FrsDeskPluginAccounts = {
    desk: ReturnType<typeof getDeskCodec> & SelfFetchFunctions<DeskArgs, Desk>;
};
export declare type FrsDeskPluginInstructions = {
    buy: (input: BuyInput) => ReturnType<typeof getBuyInstruction> & SelfPlanAndSendFunctions;
    close: (input: CloseInput) => ReturnType<typeof getCloseInstruction> & SelfPlanAndSendFunctions;
    fund: (input: FundInput) => ReturnType<typeof getFundInstruction> & SelfPlanAndSendFunctions;
    open: (input: MakeOptional<OpenAsyncInput, "payer">) => ReturnType<typeof getOpenInstructionAsync> & SelfPlanAndSendFunctions;
    price: (input: PriceInput) => ReturnType<typeof getPriceInstruction> & SelfPlanAndSendFunctions;
    sell: (input: SellInput) => ReturnType<typeof getSellInstruction> & SelfPlanAndSendFunctions;
    set: (input: SetInput) => ReturnType<typeof getSetInstruction> & SelfPlanAndSendFunctions;
    withdraw: (input: WithdrawInput) => ReturnType<typeof getWithdrawInstruction> & SelfPlanAndSendFunctions;
};
export declare type FrsDeskPluginRequirements = ClientWithRpc<GetAccountInfoApi & GetMultipleAccountsApi> & ClientWithPayer & ClientWithTransactionPlanning & ClientWithTransactionSending;
export declare function frsDeskProgram(): <T extends FrsDeskPluginRequirements>(client: T) => {
    [K in keyof (Omit<T, "frsDesk"> & {
        frsDesk: FrsDeskPlugin;
    })]: (Omit<T, "frsDesk"> & {
        frsDesk: FrsDeskPlugin;
    })[K];
};
export declare const FUND_DISCRIMINATOR: ReadonlyUint8Array;
export declare type FundInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    owner: TransactionSigner<TAccountOwner>;
    desk: Address<TAccountDesk>;
    mint: Address<TAccountMint>;
    tokenVault: Address<TAccountTokenVault>;
    tokenAccount: Address<TAccountTokenAccount>;
    cashMint: Address<TAccountCashMint>;
    cashVault: Address<TAccountCashVault>;
    cashAccount: Address<TAccountCashAccount>;
    tokenProgram?: Address<TAccountTokenProgram>;
    cashProgram: Address<TAccountCashProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    tokens: FundInstructionDataArgs["tokens"];
    cash: FundInstructionDataArgs["cash"];
};
export declare type FundInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountOwner extends string ? WritableSignerAccount<TAccountOwner> & AccountSignerMeta<TAccountOwner> : TAccountOwner,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountTokenVault extends string ? WritableAccount<TAccountTokenVault> : TAccountTokenVault,
    TAccountTokenAccount extends string ? WritableAccount<TAccountTokenAccount> : TAccountTokenAccount,
    TAccountCashMint extends string ? ReadonlyAccount<TAccountCashMint> : TAccountCashMint,
    TAccountCashVault extends string ? WritableAccount<TAccountCashVault> : TAccountCashVault,
    TAccountCashAccount extends string ? WritableAccount<TAccountCashAccount> : TAccountCashAccount,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountCashProgram extends string ? ReadonlyAccount<TAccountCashProgram> : TAccountCashProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type FundInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    cash: bigint;
};
export declare type FundInstructionDataArgs = {
    tokens: number | bigint;
    cash: number | bigint;
};
export declare function getAttestationCodec(): FixedSizeCodec<AttestationArgs, Attestation>;
export declare function getAttestationDecoder(): FixedSizeDecoder<Attestation>;
export declare function getAttestationEncoder(): FixedSizeEncoder<AttestationArgs>;
export declare function getBuyDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getBuyInstruction<TAccountCustomer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: BuyInput<TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): BuyInstruction<TProgramAddress, TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getBuyInstructionDataCodec(): FixedSizeCodec<BuyInstructionDataArgs, BuyInstructionData>;
export declare function getBuyInstructionDataDecoder(): FixedSizeDecoder<BuyInstructionData>;
export declare function getBuyInstructionDataEncoder(): FixedSizeEncoder<BuyInstructionDataArgs>;
export declare function getCloseDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCloseInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: CloseInput<TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CloseInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getCloseInstructionDataCodec(): FixedSizeCodec<CloseInstructionDataArgs, CloseInstructionData>;
export declare function getCloseInstructionDataDecoder(): FixedSizeDecoder<CloseInstructionData>;
export declare function getCloseInstructionDataEncoder(): FixedSizeEncoder<CloseInstructionDataArgs>;
export declare function getConfigCodec(): FixedSizeCodec<ConfigArgs, Config>;
export declare function getConfigDecoder(): FixedSizeDecoder<Config>;
export declare function getConfigEncoder(): FixedSizeEncoder<ConfigArgs>;
export declare function getDeskClosedCodec(): FixedSizeCodec<DeskClosedArgs, DeskClosed>;
export declare function getDeskClosedDecoder(): FixedSizeDecoder<DeskClosed>;
export declare function getDeskClosedEncoder(): FixedSizeEncoder<DeskClosedArgs>;
export declare function getDeskCodec(): FixedSizeCodec<DeskArgs, Desk>;
export declare function getDeskDecoder(): FixedSizeDecoder<Desk>;
export declare function getDeskDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getDeskEncoder(): FixedSizeEncoder<DeskArgs>;
export declare function getDeskFundedCodec(): FixedSizeCodec<DeskFundedArgs, DeskFunded>;
export declare function getDeskFundedDecoder(): FixedSizeDecoder<DeskFunded>;
export declare function getDeskFundedEncoder(): FixedSizeEncoder<DeskFundedArgs>;
export declare function getDeskHeaderCodec(): FixedSizeCodec<DeskHeaderArgs, DeskHeader>;
export declare function getDeskHeaderDecoder(): FixedSizeDecoder<DeskHeader>;
export declare function getDeskHeaderEncoder(): FixedSizeEncoder<DeskHeaderArgs>;
export declare function getDeskOpenedCodec(): FixedSizeCodec<DeskOpenedArgs, DeskOpened>;
export declare function getDeskOpenedDecoder(): FixedSizeDecoder<DeskOpened>;
export declare function getDeskOpenedEncoder(): FixedSizeEncoder<DeskOpenedArgs>;
export declare function getDeskPricedCodec(): FixedSizeCodec<DeskPricedArgs, DeskPriced>;
export declare function getDeskPricedDecoder(): FixedSizeDecoder<DeskPriced>;
export declare function getDeskPricedEncoder(): FixedSizeEncoder<DeskPricedArgs>;
export declare function getDeskSetCodec(): FixedSizeCodec<DeskSetArgs, DeskSet>;
export declare function getDeskSetDecoder(): FixedSizeDecoder<DeskSet>;
export declare function getDeskSetEncoder(): FixedSizeEncoder<DeskSetArgs>;
export declare function getDeskSize(): number;
export declare function getDeskTermsCodec(): FixedSizeCodec<DeskTermsArgs, DeskTerms>;
export declare function getDeskTermsDecoder(): FixedSizeDecoder<DeskTerms>;
export declare function getDeskTermsEncoder(): FixedSizeEncoder<DeskTermsArgs>;
export declare function getDeskTradedCodec(): FixedSizeCodec<DeskTradedArgs, DeskTraded>;
export declare function getDeskTradedDecoder(): FixedSizeDecoder<DeskTraded>;
export declare function getDeskTradedEncoder(): FixedSizeEncoder<DeskTradedArgs>;
export declare function getDeskWithdrawnCodec(): FixedSizeCodec<DeskWithdrawnArgs, DeskWithdrawn>;
export declare function getDeskWithdrawnDecoder(): FixedSizeDecoder<DeskWithdrawn>;
export declare function getDeskWithdrawnEncoder(): FixedSizeEncoder<DeskWithdrawnArgs>;
export declare function getFrsDeskErrorMessage(code: FrsDeskError): string;
export declare function getFundDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getFundInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: FundInput<TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FundInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getFundInstructionDataCodec(): FixedSizeCodec<FundInstructionDataArgs, FundInstructionData>;
export declare function getFundInstructionDataDecoder(): FixedSizeDecoder<FundInstructionData>;
export declare function getFundInstructionDataEncoder(): FixedSizeEncoder<FundInstructionDataArgs>;
export declare function getLimitCodec(): FixedSizeCodec<LimitArgs, Limit>;
export declare function getLimitDecoder(): FixedSizeDecoder<Limit>;
export declare function getLimitEncoder(): FixedSizeEncoder<LimitArgs>;
export declare function getOpenDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getOpenInstruction<TAccountOwner extends string, TAccountPayer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCashMint extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: OpenInput<TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): OpenInstruction<TProgramAddress, TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getOpenInstructionAsync<TAccountOwner extends string, TAccountPayer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCashMint extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: OpenAsyncInput<TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<OpenInstruction<TProgramAddress, TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getOpenInstructionDataCodec(): FixedSizeCodec<OpenInstructionDataArgs, OpenInstructionData>;
export declare function getOpenInstructionDataDecoder(): FixedSizeDecoder<OpenInstructionData>;
export declare function getOpenInstructionDataEncoder(): FixedSizeEncoder<OpenInstructionDataArgs>;
export declare function getPriceDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getPriceInstruction<TAccountPricer extends string, TAccountDesk extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: PriceInput<TAccountPricer, TAccountDesk, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): PriceInstruction<TProgramAddress, TAccountPricer, TAccountDesk, TAccountEventAuthority, TAccountProgram>;
export declare function getPriceInstructionDataCodec(): FixedSizeCodec<PriceInstructionDataArgs, PriceInstructionData>;
export declare function getPriceInstructionDataDecoder(): FixedSizeDecoder<PriceInstructionData>;
export declare function getPriceInstructionDataEncoder(): FixedSizeEncoder<PriceInstructionDataArgs>;
export declare function getRoleCodec(): FixedSizeCodec<RoleArgs, Role>;
export declare function getRoleDecoder(): FixedSizeDecoder<Role>;
export declare function getRoleEncoder(): FixedSizeEncoder<RoleArgs>;
export declare function getSellDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getSellInstruction<TAccountCustomer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: SellInput<TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): SellInstruction<TProgramAddress, TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getSellInstructionDataCodec(): FixedSizeCodec<SellInstructionDataArgs, SellInstructionData>;
export declare function getSellInstructionDataDecoder(): FixedSizeDecoder<SellInstructionData>;
export declare function getSellInstructionDataEncoder(): FixedSizeEncoder<SellInstructionDataArgs>;
export declare function getSetDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getSetInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: SetInput<TAccountOwner, TAccountDesk, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): SetInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountEventAuthority, TAccountProgram>;
export declare function getSetInstructionDataCodec(): Codec<SetInstructionDataArgs, SetInstructionData>;
export declare function getSetInstructionDataDecoder(): Decoder<SetInstructionData>;
export declare function getSetInstructionDataEncoder(): Encoder<SetInstructionDataArgs>;
export declare function getSideCodec(): FixedSizeCodec<SideArgs, Side>;
export declare function getSideDecoder(): FixedSizeDecoder<Side>;
export declare function getSideEncoder(): FixedSizeEncoder<SideArgs>;
export declare function getTotalCodec(): FixedSizeCodec<TotalArgs, Total>;
export declare function getTotalDecoder(): FixedSizeDecoder<Total>;
export declare function getTotalEncoder(): FixedSizeEncoder<TotalArgs>;
export declare function getTurnoverCodec(): FixedSizeCodec<TurnoverArgs, Turnover>;
export declare function getTurnoverDecoder(): FixedSizeDecoder<Turnover>;
export declare function getTurnoverEncoder(): FixedSizeEncoder<TurnoverArgs>;
export declare function getWithdrawDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getWithdrawInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: WithdrawInput<TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): WithdrawInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getWithdrawInstructionDataCodec(): FixedSizeCodec<WithdrawInstructionDataArgs, WithdrawInstructionData>;
export declare function getWithdrawInstructionDataDecoder(): FixedSizeDecoder<WithdrawInstructionData>;
export declare function getWithdrawInstructionDataEncoder(): FixedSizeEncoder<WithdrawInstructionDataArgs>;
export declare function identifyFrsDeskAccount(account: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsDeskAccount;
export declare function identifyFrsDeskInstruction(instruction: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsDeskInstruction;
export declare function isFrsDeskError<TProgramErrorCode extends FrsDeskError>(error: unknown, transactionMessage: {
    instructions: Record<number, {
        programAddress: Address;
    }>;
}, code?: TProgramErrorCode): error is SolanaError<typeof SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM> & Readonly<{
    context: Readonly<{
        code: TProgramErrorCode;
    }>;
}>;
export declare type Limit = {
    value: bigint;
    next: bigint;
    readyAt: bigint;
};
export declare type LimitArgs = {
    value: number | bigint;
    next: number | bigint;
    readyAt: number | bigint;
};
declare type MakeOptional<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;
export declare const OPEN_DISCRIMINATOR: ReadonlyUint8Array;
export declare type OpenAsyncInput<TAccountOwner extends string = string, TAccountPayer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCashMint extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    owner: TransactionSigner<TAccountOwner>;
    payer: TransactionSigner<TAccountPayer>;
    desk?: Address<TAccountDesk>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    cashMint: Address<TAccountCashMint>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    id: OpenInstructionDataArgs["id"];
    terms: OpenInstructionDataArgs["terms"];
};
export declare type OpenInput<TAccountOwner extends string = string, TAccountPayer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCashMint extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    owner: TransactionSigner<TAccountOwner>;
    payer: TransactionSigner<TAccountPayer>;
    desk: Address<TAccountDesk>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    cashMint: Address<TAccountCashMint>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    id: OpenInstructionDataArgs["id"];
    terms: OpenInstructionDataArgs["terms"];
};
export declare type OpenInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountOwner extends string ? ReadonlySignerAccount<TAccountOwner> & AccountSignerMeta<TAccountOwner> : TAccountOwner,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountConfig extends string ? ReadonlyAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountCashMint extends string ? ReadonlyAccount<TAccountCashMint> : TAccountCashMint,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type OpenInstructionData = {
    discriminator: ReadonlyUint8Array;
    id: bigint;
    terms: DeskTerms;
};
export declare type OpenInstructionDataArgs = {
    id: number | bigint;
    terms: DeskTermsArgs;
};
export declare function parseBuyInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedBuyInstruction<TProgram, TAccountMetas>;
export declare function parseCloseInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCloseInstruction<TProgram, TAccountMetas>;
export declare type ParsedBuyInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        customer: TAccountMetas[0];
        desk: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        tokenVault: TAccountMetas[4];
        tokenAccount: TAccountMetas[5];
        cashMint: TAccountMetas[6];
        cashVault: TAccountMetas[7];
        cashAccount: TAccountMetas[8];
        tokenProgram: TAccountMetas[9];
        cashProgram: TAccountMetas[10];
        memoProgram: TAccountMetas[11];
        eventAuthority: TAccountMetas[12];
        program: TAccountMetas[13];
    };
    data: BuyInstructionData;
};
export declare type ParsedCloseInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        owner: TAccountMetas[0];
        desk: TAccountMetas[1];
        mint: TAccountMetas[2];
        tokenVault: TAccountMetas[3];
        tokenAccount: TAccountMetas[4];
        cashMint: TAccountMetas[5];
        cashVault: TAccountMetas[6];
        cashAccount: TAccountMetas[7];
        tokenProgram: TAccountMetas[8];
        cashProgram: TAccountMetas[9];
        memoProgram: TAccountMetas[10];
        eventAuthority: TAccountMetas[11];
        program: TAccountMetas[12];
    };
    data: CloseInstructionData;
};
export declare type ParsedFrsDeskInstruction<TProgram extends string = "FRSDesk111111111111111111111111111111111111"> = ({
    instructionType: FrsDeskInstruction.Buy;
} & ParsedBuyInstruction<TProgram>) | ({
    instructionType: FrsDeskInstruction.Close;
} & ParsedCloseInstruction<TProgram>) | ({
    instructionType: FrsDeskInstruction.Fund;
} & ParsedFundInstruction<TProgram>) | ({
    instructionType: FrsDeskInstruction.Open;
} & ParsedOpenInstruction<TProgram>) | ({
    instructionType: FrsDeskInstruction.Price;
} & ParsedPriceInstruction<TProgram>) | ({
    instructionType: FrsDeskInstruction.Sell;
} & ParsedSellInstruction<TProgram>) | ({
    instructionType: FrsDeskInstruction.Set;
} & ParsedSetInstruction<TProgram>) | ({
    instructionType: FrsDeskInstruction.Withdraw;
} & ParsedWithdrawInstruction<TProgram>);
export declare type ParsedFundInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        owner: TAccountMetas[0];
        desk: TAccountMetas[1];
        mint: TAccountMetas[2];
        tokenVault: TAccountMetas[3];
        tokenAccount: TAccountMetas[4];
        cashMint: TAccountMetas[5];
        cashVault: TAccountMetas[6];
        cashAccount: TAccountMetas[7];
        tokenProgram: TAccountMetas[8];
        cashProgram: TAccountMetas[9];
        memoProgram: TAccountMetas[10];
        eventAuthority: TAccountMetas[11];
        program: TAccountMetas[12];
    };
    data: FundInstructionData;
};
export declare type ParsedOpenInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        owner: TAccountMetas[0];
        payer: TAccountMetas[1];
        desk: TAccountMetas[2];
        config: TAccountMetas[3];
        mint: TAccountMetas[4];
        cashMint: TAccountMetas[5];
        systemProgram: TAccountMetas[6];
        eventAuthority: TAccountMetas[7];
        program: TAccountMetas[8];
    };
    data: OpenInstructionData;
};
export declare type ParsedPriceInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        pricer: TAccountMetas[0];
        desk: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: PriceInstructionData;
};
export declare type ParsedSellInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        customer: TAccountMetas[0];
        desk: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        tokenVault: TAccountMetas[4];
        tokenAccount: TAccountMetas[5];
        cashMint: TAccountMetas[6];
        cashVault: TAccountMetas[7];
        cashAccount: TAccountMetas[8];
        tokenProgram: TAccountMetas[9];
        cashProgram: TAccountMetas[10];
        memoProgram: TAccountMetas[11];
        eventAuthority: TAccountMetas[12];
        program: TAccountMetas[13];
    };
    data: SellInstructionData;
};
export declare type ParsedSetInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        owner: TAccountMetas[0];
        desk: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: SetInstructionData;
};
export declare type ParsedWithdrawInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        owner: TAccountMetas[0];
        desk: TAccountMetas[1];
        mint: TAccountMetas[2];
        tokenVault: TAccountMetas[3];
        tokenAccount: TAccountMetas[4];
        cashMint: TAccountMetas[5];
        cashVault: TAccountMetas[6];
        cashAccount: TAccountMetas[7];
        tokenProgram: TAccountMetas[8];
        cashProgram: TAccountMetas[9];
        memoProgram: TAccountMetas[10];
        eventAuthority: TAccountMetas[11];
        program: TAccountMetas[12];
    };
    data: WithdrawInstructionData;
};
export declare function parseFrsDeskInstruction<TProgram extends string>(instruction: Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array>): ParsedFrsDeskInstruction<TProgram>;
export declare function parseFundInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFundInstruction<TProgram, TAccountMetas>;
export declare function parseOpenInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedOpenInstruction<TProgram, TAccountMetas>;
export declare function parsePriceInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedPriceInstruction<TProgram, TAccountMetas>;
export declare function parseSellInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedSellInstruction<TProgram, TAccountMetas>;
export declare function parseSetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedSetInstruction<TProgram, TAccountMetas>;
export declare function parseWithdrawInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedWithdrawInstruction<TProgram, TAccountMetas>;
export declare const PRICE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type PriceInput<TAccountPricer extends string = string, TAccountDesk extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    pricer: TransactionSigner<TAccountPricer>;
    desk: Address<TAccountDesk>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    bid: PriceInstructionDataArgs["bid"];
    ask: PriceInstructionDataArgs["ask"];
    expiresAt: PriceInstructionDataArgs["expiresAt"];
};
export declare type PriceInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountPricer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountPricer extends string ? ReadonlySignerAccount<TAccountPricer> & AccountSignerMeta<TAccountPricer> : TAccountPricer,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type PriceInstructionData = {
    discriminator: ReadonlyUint8Array;
    bid: bigint;
    ask: bigint;
    expiresAt: bigint;
};
export declare type PriceInstructionDataArgs = {
    bid: number | bigint;
    ask: number | bigint;
    expiresAt: number | bigint;
};
export declare type Role = {
    key: Address;
    next: Address;
    readyAt: bigint;
};
export declare type RoleArgs = {
    key: Address;
    next: Address;
    readyAt: number | bigint;
};
export declare const SELL_DISCRIMINATOR: ReadonlyUint8Array;
export declare type SellInput<TAccountCustomer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    customer: TransactionSigner<TAccountCustomer>;
    desk: Address<TAccountDesk>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    tokenVault: Address<TAccountTokenVault>;
    tokenAccount: Address<TAccountTokenAccount>;
    cashMint: Address<TAccountCashMint>;
    cashVault: Address<TAccountCashVault>;
    cashAccount: Address<TAccountCashAccount>;
    tokenProgram?: Address<TAccountTokenProgram>;
    cashProgram: Address<TAccountCashProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    tokens: SellInstructionDataArgs["tokens"];
    minCash: SellInstructionDataArgs["minCash"];
    deadline: SellInstructionDataArgs["deadline"];
};
export declare type SellInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountCustomer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountCustomer extends string ? ReadonlySignerAccount<TAccountCustomer> & AccountSignerMeta<TAccountCustomer> : TAccountCustomer,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountConfig extends string ? ReadonlyAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountTokenVault extends string ? WritableAccount<TAccountTokenVault> : TAccountTokenVault,
    TAccountTokenAccount extends string ? WritableAccount<TAccountTokenAccount> : TAccountTokenAccount,
    TAccountCashMint extends string ? ReadonlyAccount<TAccountCashMint> : TAccountCashMint,
    TAccountCashVault extends string ? WritableAccount<TAccountCashVault> : TAccountCashVault,
    TAccountCashAccount extends string ? WritableAccount<TAccountCashAccount> : TAccountCashAccount,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountCashProgram extends string ? ReadonlyAccount<TAccountCashProgram> : TAccountCashProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type SellInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    minCash: bigint;
    deadline: bigint;
};
export declare type SellInstructionDataArgs = {
    tokens: number | bigint;
    minCash: number | bigint;
    deadline: number | bigint;
};
export declare const SET_DISCRIMINATOR: ReadonlyUint8Array;
export declare type SetInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    owner: TransactionSigner<TAccountOwner>;
    desk: Address<TAccountDesk>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    pricer: SetInstructionDataArgs["pricer"];
    floor: SetInstructionDataArgs["floor"];
    ceiling: SetInstructionDataArgs["ceiling"];
    dailyLimit: SetInstructionDataArgs["dailyLimit"];
};
export declare type SetInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountOwner extends string ? ReadonlySignerAccount<TAccountOwner> & AccountSignerMeta<TAccountOwner> : TAccountOwner,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type SetInstructionData = {
    discriminator: ReadonlyUint8Array;
    pricer: Option_2<Address>;
    floor: Option_2<bigint>;
    ceiling: Option_2<bigint>;
    dailyLimit: Option_2<bigint>;
};
export declare type SetInstructionDataArgs = {
    pricer: OptionOrNullable<Address>;
    floor: OptionOrNullable<number | bigint>;
    ceiling: OptionOrNullable<number | bigint>;
    dailyLimit: OptionOrNullable<number | bigint>;
};
export declare enum Side {
    Buy = 0,
    Sell = 1
}
export declare type SideArgs = Side;
export declare type Total = {
    units: bigint;
};
export declare type TotalArgs = {
    units: number | bigint;
};
export declare type Turnover = {
    hour: bigint;
    asset: Array<bigint>;
};
export declare type TurnoverArgs = {
    hour: number | bigint;
    asset: Array<number | bigint>;
};
export declare const WITHDRAW_DISCRIMINATOR: ReadonlyUint8Array;
export declare type WithdrawInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    owner: TransactionSigner<TAccountOwner>;
    desk: Address<TAccountDesk>;
    mint: Address<TAccountMint>;
    tokenVault: Address<TAccountTokenVault>;
    tokenAccount: Address<TAccountTokenAccount>;
    cashMint: Address<TAccountCashMint>;
    cashVault: Address<TAccountCashVault>;
    cashAccount: Address<TAccountCashAccount>;
    tokenProgram?: Address<TAccountTokenProgram>;
    cashProgram: Address<TAccountCashProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    tokens: WithdrawInstructionDataArgs["tokens"];
    cash: WithdrawInstructionDataArgs["cash"];
};
export declare type WithdrawInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountOwner extends string ? WritableSignerAccount<TAccountOwner> & AccountSignerMeta<TAccountOwner> : TAccountOwner,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountTokenVault extends string ? WritableAccount<TAccountTokenVault> : TAccountTokenVault,
    TAccountTokenAccount extends string ? WritableAccount<TAccountTokenAccount> : TAccountTokenAccount,
    TAccountCashMint extends string ? ReadonlyAccount<TAccountCashMint> : TAccountCashMint,
    TAccountCashVault extends string ? WritableAccount<TAccountCashVault> : TAccountCashVault,
    TAccountCashAccount extends string ? WritableAccount<TAccountCashAccount> : TAccountCashAccount,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountCashProgram extends string ? ReadonlyAccount<TAccountCashProgram> : TAccountCashProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type WithdrawInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    cash: bigint;
};
export declare type WithdrawInstructionDataArgs = {
    tokens: number | bigint;
    cash: number | bigint;
};
export {};
