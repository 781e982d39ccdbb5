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
import { GetDiscriminatedUnionVariant } from '@solana/kit';
import { GetDiscriminatedUnionVariantContent } from '@solana/kit';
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
export declare const APPLY_CHANGE_DISCRIMINATOR: ReadonlyUint8Array;
export declare const APPLY_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
export declare type ApplyChangeInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    setting: ApplyChangeInstructionDataArgs["setting"];
};
export declare type ApplyChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type ApplyChangeInstructionData = {
    discriminator: ReadonlyUint8Array;
    setting: Setting;
};
export declare type ApplyChangeInstructionDataArgs = {
    setting: SettingArgs;
};
export declare type ApplyHeirInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type ApplyHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type ApplyHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type ApplyHeirInstructionDataArgs = {};
export declare type AssetFulfilled = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    request: Address;
    holder: Address;
    id: bigint;
    asset: bigint;
    tokens: bigint;
    destination: Address;
    change: bigint;
};
export declare type AssetFulfilledArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    request: Address;
    holder: Address;
    id: number | bigint;
    asset: number | bigint;
    tokens: number | bigint;
    destination: Address;
    change: number | bigint;
};
export declare type AssetRequested = {
    header: Header;
    request: Address;
    holder: Address;
    id: bigint;
    source: Address;
    tokens: bigint;
    asset: bigint;
};
export declare type AssetRequestedArgs = {
    header: HeaderArgs;
    request: Address;
    holder: Address;
    id: number | bigint;
    source: Address;
    tokens: number | bigint;
    asset: number | bigint;
};
export declare const ATTEST_DISCRIMINATOR: ReadonlyUint8Array;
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
export declare type Attested = {
    header: Header;
    report: Report_2;
    shortfall: bigint;
};
export declare type AttestedArgs = {
    header: HeaderArgs;
    report: ReportArgs;
    shortfall: number | bigint;
};
export declare type AttestInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    report: AttestInstructionDataArgs["report"];
};
export declare type AttestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type AttestInstructionData = {
    discriminator: ReadonlyUint8Array;
    report: Report_2;
};
export declare type AttestInstructionDataArgs = {
    report: ReportArgs;
};
export declare type Books = {
    q: bigint;
    reserve: bigint;
    surplus: bigint;
    supply: bigint;
    carryOwed: bigint;
};
export declare type BooksArgs = {
    q: number | bigint;
    reserve: number | bigint;
    surplus: number | bigint;
    supply: number | bigint;
    carryOwed: number | bigint;
};
export declare const CANCEL_CHANGE_DISCRIMINATOR: ReadonlyUint8Array;
export declare const CANCEL_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
export declare const CANCEL_RATE_DISCRIMINATOR: ReadonlyUint8Array;
export declare const CANCEL_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
export declare const CANCEL_REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
export declare type CancelChangeInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    setting: CancelChangeInstructionDataArgs["setting"];
};
export declare type CancelChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CancelChangeInstructionData = {
    discriminator: ReadonlyUint8Array;
    setting: Setting;
};
export declare type CancelChangeInstructionDataArgs = {
    setting: SettingArgs;
};
export declare type CancelHeirInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type CancelHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CancelHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type CancelHeirInstructionDataArgs = {};
export declare type CancelRateInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type CancelRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CancelRateInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type CancelRateInstructionDataArgs = {};
export declare type CancelRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    newAdmin: CancelRecoveryInstructionDataArgs["newAdmin"];
};
export declare type CancelRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CancelRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
    newAdmin: Address;
};
export declare type CancelRecoveryInstructionDataArgs = {
    newAdmin: Address;
};
export declare type CancelRequestInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountDestination extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    request: Address<TAccountRequest>;
    escrow: Address<TAccountEscrow>;
    rentPayer: Address<TAccountRentPayer>;
    destination: Address<TAccountDestination>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type CancelRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountRequest extends string ? WritableAccount<TAccountRequest> : TAccountRequest,
    TAccountEscrow extends string ? WritableAccount<TAccountEscrow> : TAccountEscrow,
    TAccountRentPayer extends string ? WritableAccount<TAccountRentPayer> : TAccountRentPayer,
    TAccountDestination extends string ? WritableAccount<TAccountDestination> : TAccountDestination,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CancelRequestInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type CancelRequestInstructionDataArgs = {};
export declare type CarryCollected = {
    header: Header;
    settlement: Settlement;
    books: Books;
    beneficiary: Address;
    tokens: bigint;
};
export declare type CarryCollectedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    beneficiary: Address;
    tokens: number | bigint;
};
export declare type Change = {
    __kind: "Admin";
    fields: readonly [
        Address
    ];
} | {
    __kind: "Issuer";
    fields: readonly [
        Address
    ];
} | {
    __kind: "Attestor";
    fields: readonly [
        Option_2<Address>
    ];
} | {
    __kind: "Guardian";
    fields: readonly [
        Option_2<Address>
    ];
} | {
    __kind: "Beneficiary";
    fields: readonly [
        Address
    ];
} | {
    __kind: "IssueCap";
    fields: readonly [
        bigint
    ];
} | {
    __kind: "AttestationMaxAge";
    fields: readonly [
        bigint
    ];
};
export declare function change(kind: "Admin", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Admin">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Admin">;
export declare function change(kind: "Issuer", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Issuer">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Issuer">;
export declare function change(kind: "Attestor", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Attestor">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Attestor">;
export declare function change(kind: "Guardian", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Guardian">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Guardian">;
export declare function change(kind: "Beneficiary", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Beneficiary">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Beneficiary">;
export declare function change(kind: "IssueCap", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "IssueCap">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "IssueCap">;
export declare function change(kind: "AttestationMaxAge", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "AttestationMaxAge">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "AttestationMaxAge">;
export declare type ChangeApplied = {
    header: Header;
    by: Address;
    change: Change;
};
export declare type ChangeAppliedArgs = {
    header: HeaderArgs;
    by: Address;
    change: ChangeArgs;
};
export declare type ChangeArgs = {
    __kind: "Admin";
    fields: readonly [
        Address
    ];
} | {
    __kind: "Issuer";
    fields: readonly [
        Address
    ];
} | {
    __kind: "Attestor";
    fields: readonly [
        OptionOrNullable<Address>
    ];
} | {
    __kind: "Guardian";
    fields: readonly [
        OptionOrNullable<Address>
    ];
} | {
    __kind: "Beneficiary";
    fields: readonly [
        Address
    ];
} | {
    __kind: "IssueCap";
    fields: readonly [
        number | bigint
    ];
} | {
    __kind: "AttestationMaxAge";
    fields: readonly [
        number | bigint
    ];
};
export declare type ChangeCancelled = {
    header: Header;
    by: Address;
    change: Change;
};
export declare type ChangeCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    change: ChangeArgs;
};
export declare type ChangeProposed = {
    header: Header;
    change: Change;
    readyAt: bigint;
};
export declare type ChangeProposedArgs = {
    header: HeaderArgs;
    change: ChangeArgs;
    readyAt: number | bigint;
};
export declare const COLLECT_CARRY_DISCRIMINATOR: ReadonlyUint8Array;
export declare type CollectCarryInput<TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountDestination extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    destination: Address<TAccountDestination>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type CollectCarryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountDestination extends string ? WritableAccount<TAccountDestination> : TAccountDestination,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type CollectCarryInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type CollectCarryInstructionDataArgs = {};
export declare type Config = {
    discriminator: ReadonlyUint8Array;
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
export declare const CONFIG_DISCRIMINATOR: ReadonlyUint8Array;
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
export declare function decodeConfig<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Config, TAddress>;
export declare function decodeConfig<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Config, TAddress>;
export declare function decodeReceipt<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Receipt, TAddress>;
export declare function decodeReceipt<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Receipt, TAddress>;
export declare function decodeRequest<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Request_2, TAddress>;
export declare function decodeRequest<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Request_2, TAddress>;
export declare type Denomination = {
    asset: Option_2<string>;
    unit: Option_2<string>;
};
export declare type DenominationArgs = {
    asset: OptionOrNullable<string>;
    unit: OptionOrNullable<string>;
};
export declare function fetchAllConfig(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Config>[]>;
export declare function fetchAllMaybeConfig(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Config>[]>;
export declare function fetchAllMaybeReceipt(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Receipt>[]>;
export declare function fetchAllMaybeRequest(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Request_2>[]>;
export declare function fetchAllReceipt(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Receipt>[]>;
export declare function fetchAllRequest(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Request_2>[]>;
export declare function fetchConfig<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Config, TAddress>>;
export declare function fetchMaybeConfig<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Config, TAddress>>;
export declare function fetchMaybeReceipt<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Receipt, TAddress>>;
export declare function fetchMaybeRequest<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Request_2, TAddress>>;
export declare function fetchReceipt<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Receipt, TAddress>>;
export declare function fetchRequest<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Request_2, TAddress>>;
export declare const FINISH_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
export declare type FinishRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type FinishRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type FinishRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type FinishRecoveryInstructionDataArgs = {};
export declare const FRS_ERROR__ACCOUNT_FROZEN = 6043;
export declare const FRS_ERROR__ALREADY_ADMIN = 6075;
export declare const FRS_ERROR__ALREADY_INITIALIZED = 6018;
export declare const FRS_ERROR__ALREADY_PAUSED = 6066;
export declare const FRS_ERROR__ATTESTOR_IS_ISSUER = 6061;
export declare const FRS_ERROR__BELOW_HOLDER_MINIMUM = 6059;
export declare const FRS_ERROR__BROKEN_INVARIANT = 6068;
export declare const FRS_ERROR__CHANGE_IS_DUE = 6081;
export declare const FRS_ERROR__CLOSE_AUTHORITY_EXTENSION = 6025;
export declare const FRS_ERROR__COLLECTOR_AS_RECIPIENT = 6017;
export declare const FRS_ERROR__CONFIDENTIAL_MINT_BURN_EXTENSION = 6026;
export declare const FRS_ERROR__COUNT_IN_FUTURE = 6053;
export declare const FRS_ERROR__COUNT_SUPERSEDED = 6054;
export declare const FRS_ERROR__DEADLINE_PASSED = 6046;
export declare const FRS_ERROR__DUPLICATE_ORDER = 6045;
export declare const FRS_ERROR__ESCROW_SHORT = 6060;
export declare const FRS_ERROR__EXCEEDS_SUPPLY = 6038;
export declare const FRS_ERROR__EXCEEDS_SURPLUS = 6039;
export declare const FRS_ERROR__GUARDIAN_CANNOT_VETO = 6065;
export declare const FRS_ERROR__HEIR_IS_GUARDIAN = 6074;
export declare const FRS_ERROR__INSUFFICIENT_TOKENS = 6040;
export declare const FRS_ERROR__INTEREST_BEARING_EXTENSION = 6022;
export declare const FRS_ERROR__INVALID_DENOMINATION = 6070;
export declare const FRS_ERROR__INVALID_URI = 6056;
export declare const FRS_ERROR__ISSUE_CAP_EXCEEDED = 6049;
export declare const FRS_ERROR__LESS_THAN_REQUESTED = 6082;
export declare const FRS_ERROR__MINT_PAUSED = 6042;
export declare const FRS_ERROR__MORE_THAN_ESCROWED = 6083;
export declare const FRS_ERROR__NO_ATTESTATION = 6050;
export declare const FRS_ERROR__NO_PENDING_CHANGE = 6063;
export declare const FRS_ERROR__NO_RATE_CHANGE = 6034;
export declare const FRS_ERROR__NO_RECOVERY = 6077;
export declare const FRS_ERROR__NON_TRANSFERABLE_EXTENSION = 6024;
export declare const FRS_ERROR__NOT_ADMIN = 6000;
export declare const FRS_ERROR__NOT_ADMIN_GUARDIAN_OR_HEIR = 6073;
export declare const FRS_ERROR__NOT_ADMIN_OR_GUARDIAN = 6004;
export declare const FRS_ERROR__NOT_ATTESTOR = 6002;
export declare const FRS_ERROR__NOT_COVERED = 6052;
export declare const FRS_ERROR__NOT_GUARDIAN = 6003;
export declare const FRS_ERROR__NOT_HEIR = 6071;
export declare const FRS_ERROR__NOT_HOLDER = 6005;
export declare const FRS_ERROR__NOT_ISSUER = 6001;
export declare const FRS_ERROR__NOT_MIDNIGHT = 6033;
export declare const FRS_ERROR__NOT_MINT_AUTHORITY = 6007;
export declare const FRS_ERROR__NOT_NEW_ADMIN = 6072;
export declare const FRS_ERROR__NOT_PAUSED = 6067;
export declare const FRS_ERROR__NOT_PROPOSED_ADMIN = 6006;
export declare const FRS_ERROR__NOT_TOKEN2022_MINT = 6019;
export declare const FRS_ERROR__NOTHING_TO_COLLECT = 6041;
export declare const FRS_ERROR__NOTICE_NOT_OVER = 6064;
export declare const FRS_ERROR__NOTICE_OUT_OF_RANGE = 6030;
export declare const FRS_ERROR__NOTICE_TOO_SHORT = 6032;
export declare const FRS_ERROR__OTHER_RECOVERY = 6078;
export declare const FRS_ERROR__OVERFLOW = 6069;
export declare const FRS_ERROR__PAUSED = 6044;
export declare const FRS_ERROR__PERMISSIONED_BURN_EXTENSION = 6027;
export declare const FRS_ERROR__RATE_ABOVE_CAP = 6031;
export declare const FRS_ERROR__RATE_CAP_TOO_HIGH = 6029;
export declare const FRS_ERROR__RECOVERY_NOT_READY = 6080;
export declare const FRS_ERROR__RECOVERY_SECONDED = 6079;
export declare const FRS_ERROR__RECOVERY_UNDER_WAY = 6076;
export declare const FRS_ERROR__REQUEST_CHANGED = 6058;
export declare const FRS_ERROR__REQUEST_EXISTS = 6057;
export declare const FRS_ERROR__SCALED_UI_AMOUNT_EXTENSION = 6023;
export declare const FRS_ERROR__STALE_ATTESTATION = 6051;
export declare const FRS_ERROR__TIME_OUT_OF_RANGE = 6035;
export declare const FRS_ERROR__TOO_LITTLE_ASSET = 6048;
export declare const FRS_ERROR__TOO_MANY_TOKENS = 6047;
export declare const FRS_ERROR__TRANSFER_FEE_EXTENSION = 6021;
export declare const FRS_ERROR__UNKNOWN_EXTENSION = 6028;
export declare const FRS_ERROR__UNKNOWN_REMOVALS = 6055;
export declare const FRS_ERROR__UNUSABLE_KEY = 6062;
export declare const FRS_ERROR__VAULT_FULL = 6037;
export declare const FRS_ERROR__WRONG_BENEFICIARY = 6012;
export declare const FRS_ERROR__WRONG_COLLECTOR = 6009;
export declare const FRS_ERROR__WRONG_DECIMALS = 6020;
export declare const FRS_ERROR__WRONG_ESCROW = 6014;
export declare const FRS_ERROR__WRONG_MINT = 6008;
export declare const FRS_ERROR__WRONG_REFUND_ACCOUNT = 6016;
export declare const FRS_ERROR__WRONG_RENT_PAYER = 6015;
export declare const FRS_ERROR__WRONG_REQUEST = 6013;
export declare const FRS_ERROR__WRONG_TOKEN_MINT = 6010;
export declare const FRS_ERROR__WRONG_TOKEN_OWNER = 6011;
export declare const FRS_ERROR__ZERO_AMOUNT = 6036;
export declare const FRS_PROGRAM_ADDRESS: Address<"FRS1111111111111111111111111111111111111111">;
export declare enum FrsAccount {
    Config = 0,
    Receipt = 1,
    Request = 2
}
export declare type FrsError = typeof FRS_ERROR__ACCOUNT_FROZEN | typeof FRS_ERROR__ALREADY_ADMIN | typeof FRS_ERROR__ALREADY_INITIALIZED | typeof FRS_ERROR__ALREADY_PAUSED | typeof FRS_ERROR__ATTESTOR_IS_ISSUER | typeof FRS_ERROR__BELOW_HOLDER_MINIMUM | typeof FRS_ERROR__BROKEN_INVARIANT | typeof FRS_ERROR__CHANGE_IS_DUE | typeof FRS_ERROR__CLOSE_AUTHORITY_EXTENSION | typeof FRS_ERROR__COLLECTOR_AS_RECIPIENT | typeof FRS_ERROR__CONFIDENTIAL_MINT_BURN_EXTENSION | typeof FRS_ERROR__COUNT_IN_FUTURE | typeof FRS_ERROR__COUNT_SUPERSEDED | typeof FRS_ERROR__DEADLINE_PASSED | typeof FRS_ERROR__DUPLICATE_ORDER | typeof FRS_ERROR__ESCROW_SHORT | typeof FRS_ERROR__EXCEEDS_SUPPLY | typeof FRS_ERROR__EXCEEDS_SURPLUS | typeof FRS_ERROR__GUARDIAN_CANNOT_VETO | typeof FRS_ERROR__HEIR_IS_GUARDIAN | typeof FRS_ERROR__INSUFFICIENT_TOKENS | typeof FRS_ERROR__INTEREST_BEARING_EXTENSION | typeof FRS_ERROR__INVALID_DENOMINATION | typeof FRS_ERROR__INVALID_URI | typeof FRS_ERROR__ISSUE_CAP_EXCEEDED | typeof FRS_ERROR__LESS_THAN_REQUESTED | typeof FRS_ERROR__MINT_PAUSED | typeof FRS_ERROR__MORE_THAN_ESCROWED | typeof FRS_ERROR__NO_ATTESTATION | typeof FRS_ERROR__NON_TRANSFERABLE_EXTENSION | typeof FRS_ERROR__NO_PENDING_CHANGE | typeof FRS_ERROR__NO_RATE_CHANGE | typeof FRS_ERROR__NO_RECOVERY | typeof FRS_ERROR__NOT_ADMIN | typeof FRS_ERROR__NOT_ADMIN_GUARDIAN_OR_HEIR | typeof FRS_ERROR__NOT_ADMIN_OR_GUARDIAN | typeof FRS_ERROR__NOT_ATTESTOR | typeof FRS_ERROR__NOT_COVERED | typeof FRS_ERROR__NOT_GUARDIAN | typeof FRS_ERROR__NOT_HEIR | typeof FRS_ERROR__NOTHING_TO_COLLECT | typeof FRS_ERROR__NOT_HOLDER | typeof FRS_ERROR__NOTICE_NOT_OVER | typeof FRS_ERROR__NOTICE_OUT_OF_RANGE | typeof FRS_ERROR__NOTICE_TOO_SHORT | typeof FRS_ERROR__NOT_ISSUER | typeof FRS_ERROR__NOT_MIDNIGHT | typeof FRS_ERROR__NOT_MINT_AUTHORITY | typeof FRS_ERROR__NOT_NEW_ADMIN | typeof FRS_ERROR__NOT_PAUSED | typeof FRS_ERROR__NOT_PROPOSED_ADMIN | typeof FRS_ERROR__NOT_TOKEN2022_MINT | typeof FRS_ERROR__OTHER_RECOVERY | typeof FRS_ERROR__OVERFLOW | typeof FRS_ERROR__PAUSED | typeof FRS_ERROR__PERMISSIONED_BURN_EXTENSION | typeof FRS_ERROR__RATE_ABOVE_CAP | typeof FRS_ERROR__RATE_CAP_TOO_HIGH | typeof FRS_ERROR__RECOVERY_NOT_READY | typeof FRS_ERROR__RECOVERY_SECONDED | typeof FRS_ERROR__RECOVERY_UNDER_WAY | typeof FRS_ERROR__REQUEST_CHANGED | typeof FRS_ERROR__REQUEST_EXISTS | typeof FRS_ERROR__SCALED_UI_AMOUNT_EXTENSION | typeof FRS_ERROR__STALE_ATTESTATION | typeof FRS_ERROR__TIME_OUT_OF_RANGE | typeof FRS_ERROR__TOO_LITTLE_ASSET | typeof FRS_ERROR__TOO_MANY_TOKENS | typeof FRS_ERROR__TRANSFER_FEE_EXTENSION | typeof FRS_ERROR__UNKNOWN_EXTENSION | typeof FRS_ERROR__UNKNOWN_REMOVALS | typeof FRS_ERROR__UNUSABLE_KEY | typeof FRS_ERROR__VAULT_FULL | typeof FRS_ERROR__WRONG_BENEFICIARY | typeof FRS_ERROR__WRONG_COLLECTOR | typeof FRS_ERROR__WRONG_DECIMALS | typeof FRS_ERROR__WRONG_ESCROW | typeof FRS_ERROR__WRONG_MINT | typeof FRS_ERROR__WRONG_REFUND_ACCOUNT | typeof FRS_ERROR__WRONG_RENT_PAYER | typeof FRS_ERROR__WRONG_REQUEST | typeof FRS_ERROR__WRONG_TOKEN_MINT | typeof FRS_ERROR__WRONG_TOKEN_OWNER | typeof FRS_ERROR__ZERO_AMOUNT;
export declare enum FrsInstruction {
    ApplyChange = 0,
    Attest = 1,
    CancelChange = 2,
    CancelRate = 3,
    CancelRequest = 4,
    CollectCarry = 5,
    FulfilRequest = 6,
    Initialize = 7,
    Issue = 8,
    Pause = 9,
    ProposeChange = 10,
    Quote = 11,
    Reconcile = 12,
    RedeemAsset = 13,
    RedeemTokens = 14,
    RejectRequest = 15,
    ReleaseSurplus = 16,
    RequestRedemption = 17,
    ScheduleRate = 18,
    Unpause = 19,
    InitializeDenominated = 20,
    InitializeWithHeir = 21,
    RequestAsset = 22,
    FulfilAsset = 23,
    ProposeHeir = 24,
    CancelHeir = 25,
    ApplyHeir = 26,
    StartRecovery = 27,
    SecondRecovery = 28,
    CancelRecovery = 29,
    FinishRecovery = 30
}
export declare type FrsPlugin = {
    accounts: FrsPluginAccounts;
    instructions: FrsPluginInstructions;
};
export declare type FrsPluginAccounts = {
    config: ReturnType<typeof getConfigCodec> & SelfFetchFunctions<ConfigArgs, Config>;
    receipt: ReturnType<typeof getReceiptCodec> & SelfFetchFunctions<ReceiptArgs, Receipt>;
    request: ReturnType<typeof getRequestCodec> & SelfFetchFunctions<RequestArgs, Request_2>;
};
export declare type FrsPluginInstructions = {
    applyChange: (input: ApplyChangeInput) => ReturnType<typeof getApplyChangeInstruction> & SelfPlanAndSendFunctions;
    applyHeir?: (input: ApplyHeirInput) => ReturnType<typeof getApplyHeirInstruction> & SelfPlanAndSendFunctions;
    attest: (input: AttestInput) => ReturnType<typeof getAttestInstruction> & SelfPlanAndSendFunctions;
    cancelChange: (input: CancelChangeInput) => ReturnType<typeof getCancelChangeInstruction> & SelfPlanAndSendFunctions;
    cancelHeir?: (input: CancelHeirInput) => ReturnType<typeof getCancelHeirInstruction> & SelfPlanAndSendFunctions;
    cancelRate: (input: CancelRateInput) => ReturnType<typeof getCancelRateInstruction> & SelfPlanAndSendFunctions;
    cancelRecovery?: (input: CancelRecoveryInput) => ReturnType<typeof getCancelRecoveryInstruction> & SelfPlanAndSendFunctions;
    cancelRequest: (input: CancelRequestInput) => ReturnType<typeof getCancelRequestInstruction> & SelfPlanAndSendFunctions;
    collectCarry: (input: CollectCarryInput) => ReturnType<typeof getCollectCarryInstruction> & SelfPlanAndSendFunctions;
    finishRecovery?: (input: FinishRecoveryInput) => ReturnType<typeof getFinishRecoveryInstruction> & SelfPlanAndSendFunctions;
    fulfilAsset?: (input: MakeOptional<FulfilAssetInput, "payer">) => ReturnType<typeof getFulfilAssetInstruction> & SelfPlanAndSendFunctions;
    fulfilRequest: (input: MakeOptional<FulfilRequestInput, "payer">) => ReturnType<typeof getFulfilRequestInstruction> & SelfPlanAndSendFunctions;
    initialize: (input: MakeOptional<InitializeAsyncInput, "payer">) => ReturnType<typeof getInitializeInstructionAsync> & SelfPlanAndSendFunctions;
    initializeDenominated?: (input: MakeOptional<InitializeDenominatedAsyncInput, "payer">) => ReturnType<typeof getInitializeDenominatedInstructionAsync> & SelfPlanAndSendFunctions;
    initializeWithHeir?: (input: MakeOptional<InitializeWithHeirAsyncInput, "payer">) => ReturnType<typeof getInitializeWithHeirInstructionAsync> & SelfPlanAndSendFunctions;
    issue: (input: MakeOptional<IssueInput, "payer">) => ReturnType<typeof getIssueInstruction> & SelfPlanAndSendFunctions;
    pause: (input: PauseInput) => ReturnType<typeof getPauseInstruction> & SelfPlanAndSendFunctions;
    proposeChange: (input: ProposeChangeInput) => ReturnType<typeof getProposeChangeInstruction> & SelfPlanAndSendFunctions;
    proposeHeir?: (input: ProposeHeirInput) => ReturnType<typeof getProposeHeirInstruction> & SelfPlanAndSendFunctions;
    quote: (input: QuoteInput) => ReturnType<typeof getQuoteInstruction> & SelfPlanAndSendFunctions;
    reconcile: (input: ReconcileInput) => ReturnType<typeof getReconcileInstruction> & SelfPlanAndSendFunctions;
    redeemAsset: (input: MakeOptional<RedeemAssetInput, "payer">) => ReturnType<typeof getRedeemAssetInstruction> & SelfPlanAndSendFunctions;
    redeemTokens: (input: MakeOptional<RedeemTokensInput, "payer">) => ReturnType<typeof getRedeemTokensInstruction> & SelfPlanAndSendFunctions;
    rejectRequest: (input: RejectRequestInput) => ReturnType<typeof getRejectRequestInstruction> & SelfPlanAndSendFunctions;
    releaseSurplus: (input: MakeOptional<ReleaseSurplusInput, "payer">) => ReturnType<typeof getReleaseSurplusInstruction> & SelfPlanAndSendFunctions;
    requestAsset?: (input: MakeOptional<RequestAssetAsyncInput, "payer">) => ReturnType<typeof getRequestAssetInstructionAsync> & SelfPlanAndSendFunctions;
    requestRedemption: (input: MakeOptional<RequestRedemptionAsyncInput, "payer">) => ReturnType<typeof getRequestRedemptionInstructionAsync> & SelfPlanAndSendFunctions;
    scheduleRate: (input: ScheduleRateInput) => ReturnType<typeof getScheduleRateInstruction> & SelfPlanAndSendFunctions;
    secondRecovery?: (input: SecondRecoveryInput) => ReturnType<typeof getSecondRecoveryInstruction> & SelfPlanAndSendFunctions;
    startRecovery?: (input: StartRecoveryInput) => ReturnType<typeof getStartRecoveryInstruction> & SelfPlanAndSendFunctions;
    unpause: (input: UnpauseInput) => ReturnType<typeof getUnpauseInstruction> & SelfPlanAndSendFunctions;
};
export declare type FrsPluginRequirements = ClientWithRpc<GetAccountInfoApi & GetMultipleAccountsApi> & ClientWithPayer & ClientWithTransactionPlanning & ClientWithTransactionSending;
export declare function frsProgram(): <T extends FrsPluginRequirements>(client: T) => {
    [K in keyof (Omit<T, "frs"> & {
        frs: FrsPlugin;
    })]: (Omit<T, "frs"> & {
        frs: FrsPlugin;
    })[K];
};
export declare const FULFIL_ASSET_DISCRIMINATOR: ReadonlyUint8Array;
export declare const FULFIL_REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
export declare type FulfilAssetInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountDestination extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    issuer: TransactionSigner<TAccountIssuer>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    request: Address<TAccountRequest>;
    escrow: Address<TAccountEscrow>;
    rentPayer: Address<TAccountRentPayer>;
    destination: Address<TAccountDestination>;
    receipt: Address<TAccountReceipt>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    order: FulfilAssetInstructionDataArgs["order"];
    requestSequence: FulfilAssetInstructionDataArgs["requestSequence"];
    asset: FulfilAssetInstructionDataArgs["asset"];
};
export declare type FulfilAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountIssuer extends string ? ReadonlySignerAccount<TAccountIssuer> & AccountSignerMeta<TAccountIssuer> : TAccountIssuer,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountRequest extends string ? WritableAccount<TAccountRequest> : TAccountRequest,
    TAccountEscrow extends string ? WritableAccount<TAccountEscrow> : TAccountEscrow,
    TAccountRentPayer extends string ? WritableAccount<TAccountRentPayer> : TAccountRentPayer,
    TAccountDestination extends string ? WritableAccount<TAccountDestination> : TAccountDestination,
    TAccountReceipt extends string ? WritableAccount<TAccountReceipt> : TAccountReceipt,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type FulfilAssetInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    requestSequence: bigint;
    asset: bigint;
};
export declare type FulfilAssetInstructionDataArgs = {
    order: OrderArgs;
    requestSequence: number | bigint;
    asset: number | bigint;
};
export declare type FulfilRequestInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    issuer: TransactionSigner<TAccountIssuer>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    request: Address<TAccountRequest>;
    escrow: Address<TAccountEscrow>;
    rentPayer: Address<TAccountRentPayer>;
    receipt: Address<TAccountReceipt>;
    tokenProgram?: Address<TAccountTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    order: FulfilRequestInstructionDataArgs["order"];
    requestSequence: FulfilRequestInstructionDataArgs["requestSequence"];
    minAsset: FulfilRequestInstructionDataArgs["minAsset"];
};
export declare type FulfilRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountIssuer extends string ? ReadonlySignerAccount<TAccountIssuer> & AccountSignerMeta<TAccountIssuer> : TAccountIssuer,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountRequest extends string ? WritableAccount<TAccountRequest> : TAccountRequest,
    TAccountEscrow extends string ? WritableAccount<TAccountEscrow> : TAccountEscrow,
    TAccountRentPayer extends string ? WritableAccount<TAccountRentPayer> : TAccountRentPayer,
    TAccountReceipt extends string ? WritableAccount<TAccountReceipt> : TAccountReceipt,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type FulfilRequestInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    requestSequence: bigint;
    minAsset: bigint;
};
export declare type FulfilRequestInstructionDataArgs = {
    order: OrderArgs;
    requestSequence: number | bigint;
    minAsset: number | bigint;
};
export declare function getApplyChangeDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getApplyChangeInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ApplyChangeInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ApplyChangeInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getApplyChangeInstructionDataCodec(): FixedSizeCodec<ApplyChangeInstructionDataArgs, ApplyChangeInstructionData>;
export declare function getApplyChangeInstructionDataDecoder(): FixedSizeDecoder<ApplyChangeInstructionData>;
export declare function getApplyChangeInstructionDataEncoder(): FixedSizeEncoder<ApplyChangeInstructionDataArgs>;
export declare function getApplyHeirDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getApplyHeirInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ApplyHeirInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ApplyHeirInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getApplyHeirInstructionDataCodec(): FixedSizeCodec<ApplyHeirInstructionDataArgs, ApplyHeirInstructionData>;
export declare function getApplyHeirInstructionDataDecoder(): FixedSizeDecoder<ApplyHeirInstructionData>;
export declare function getApplyHeirInstructionDataEncoder(): FixedSizeEncoder<ApplyHeirInstructionDataArgs>;
export declare function getAssetFulfilledCodec(): FixedSizeCodec<AssetFulfilledArgs, AssetFulfilled>;
export declare function getAssetFulfilledDecoder(): FixedSizeDecoder<AssetFulfilled>;
export declare function getAssetFulfilledEncoder(): FixedSizeEncoder<AssetFulfilledArgs>;
export declare function getAssetRequestedCodec(): FixedSizeCodec<AssetRequestedArgs, AssetRequested>;
export declare function getAssetRequestedDecoder(): FixedSizeDecoder<AssetRequested>;
export declare function getAssetRequestedEncoder(): FixedSizeEncoder<AssetRequestedArgs>;
export declare function getAttestationCodec(): FixedSizeCodec<AttestationArgs, Attestation>;
export declare function getAttestationDecoder(): FixedSizeDecoder<Attestation>;
export declare function getAttestationEncoder(): FixedSizeEncoder<AttestationArgs>;
export declare function getAttestDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getAttestedCodec(): Codec<AttestedArgs, Attested>;
export declare function getAttestedDecoder(): Decoder<Attested>;
export declare function getAttestedEncoder(): Encoder<AttestedArgs>;
export declare function getAttestInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: AttestInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): AttestInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getAttestInstructionDataCodec(): Codec<AttestInstructionDataArgs, AttestInstructionData>;
export declare function getAttestInstructionDataDecoder(): Decoder<AttestInstructionData>;
export declare function getAttestInstructionDataEncoder(): Encoder<AttestInstructionDataArgs>;
export declare function getBooksCodec(): FixedSizeCodec<BooksArgs, Books>;
export declare function getBooksDecoder(): FixedSizeDecoder<Books>;
export declare function getBooksEncoder(): FixedSizeEncoder<BooksArgs>;
export declare function getCancelChangeDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCancelChangeInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelChangeInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelChangeInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getCancelChangeInstructionDataCodec(): FixedSizeCodec<CancelChangeInstructionDataArgs, CancelChangeInstructionData>;
export declare function getCancelChangeInstructionDataDecoder(): FixedSizeDecoder<CancelChangeInstructionData>;
export declare function getCancelChangeInstructionDataEncoder(): FixedSizeEncoder<CancelChangeInstructionDataArgs>;
export declare function getCancelHeirDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCancelHeirInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelHeirInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelHeirInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getCancelHeirInstructionDataCodec(): FixedSizeCodec<CancelHeirInstructionDataArgs, CancelHeirInstructionData>;
export declare function getCancelHeirInstructionDataDecoder(): FixedSizeDecoder<CancelHeirInstructionData>;
export declare function getCancelHeirInstructionDataEncoder(): FixedSizeEncoder<CancelHeirInstructionDataArgs>;
export declare function getCancelRateDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCancelRateInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelRateInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelRateInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getCancelRateInstructionDataCodec(): FixedSizeCodec<CancelRateInstructionDataArgs, CancelRateInstructionData>;
export declare function getCancelRateInstructionDataDecoder(): FixedSizeDecoder<CancelRateInstructionData>;
export declare function getCancelRateInstructionDataEncoder(): FixedSizeEncoder<CancelRateInstructionDataArgs>;
export declare function getCancelRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCancelRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getCancelRecoveryInstructionDataCodec(): FixedSizeCodec<CancelRecoveryInstructionDataArgs, CancelRecoveryInstructionData>;
export declare function getCancelRecoveryInstructionDataDecoder(): FixedSizeDecoder<CancelRecoveryInstructionData>;
export declare function getCancelRecoveryInstructionDataEncoder(): FixedSizeEncoder<CancelRecoveryInstructionDataArgs>;
export declare function getCancelRequestDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCancelRequestInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountMint extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountDestination extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelRequestInput<TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelRequestInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getCancelRequestInstructionDataCodec(): FixedSizeCodec<CancelRequestInstructionDataArgs, CancelRequestInstructionData>;
export declare function getCancelRequestInstructionDataDecoder(): FixedSizeDecoder<CancelRequestInstructionData>;
export declare function getCancelRequestInstructionDataEncoder(): FixedSizeEncoder<CancelRequestInstructionDataArgs>;
export declare function getCarryCollectedCodec(): FixedSizeCodec<CarryCollectedArgs, CarryCollected>;
export declare function getCarryCollectedDecoder(): FixedSizeDecoder<CarryCollected>;
export declare function getCarryCollectedEncoder(): FixedSizeEncoder<CarryCollectedArgs>;
export declare function getChangeAppliedCodec(): Codec<ChangeAppliedArgs, ChangeApplied>;
export declare function getChangeAppliedDecoder(): Decoder<ChangeApplied>;
export declare function getChangeAppliedEncoder(): Encoder<ChangeAppliedArgs>;
export declare function getChangeCancelledCodec(): Codec<ChangeCancelledArgs, ChangeCancelled>;
export declare function getChangeCancelledDecoder(): Decoder<ChangeCancelled>;
export declare function getChangeCancelledEncoder(): Encoder<ChangeCancelledArgs>;
export declare function getChangeCodec(): Codec<ChangeArgs, Change>;
export declare function getChangeDecoder(): Decoder<Change>;
export declare function getChangeEncoder(): Encoder<ChangeArgs>;
export declare function getChangeProposedCodec(): Codec<ChangeProposedArgs, ChangeProposed>;
export declare function getChangeProposedDecoder(): Decoder<ChangeProposed>;
export declare function getChangeProposedEncoder(): Encoder<ChangeProposedArgs>;
export declare function getCollectCarryDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getCollectCarryInstruction<TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountDestination extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CollectCarryInput<TAccountConfig, TAccountMint, TAccountCollector, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CollectCarryInstruction<TProgramAddress, TAccountConfig, TAccountMint, TAccountCollector, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getCollectCarryInstructionDataCodec(): FixedSizeCodec<CollectCarryInstructionDataArgs, CollectCarryInstructionData>;
export declare function getCollectCarryInstructionDataDecoder(): FixedSizeDecoder<CollectCarryInstructionData>;
export declare function getCollectCarryInstructionDataEncoder(): FixedSizeEncoder<CollectCarryInstructionDataArgs>;
export declare function getConfigCodec(): FixedSizeCodec<ConfigArgs, Config>;
export declare function getConfigDecoder(): FixedSizeDecoder<Config>;
export declare function getConfigDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getConfigEncoder(): FixedSizeEncoder<ConfigArgs>;
export declare function getConfigSize(): number;
export declare function getDenominationCodec(): Codec<DenominationArgs, Denomination>;
export declare function getDenominationDecoder(): Decoder<Denomination>;
export declare function getDenominationEncoder(): Encoder<DenominationArgs>;
export declare function getFinishRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getFinishRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: FinishRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FinishRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getFinishRecoveryInstructionDataCodec(): FixedSizeCodec<FinishRecoveryInstructionDataArgs, FinishRecoveryInstructionData>;
export declare function getFinishRecoveryInstructionDataDecoder(): FixedSizeDecoder<FinishRecoveryInstructionData>;
export declare function getFinishRecoveryInstructionDataEncoder(): FixedSizeEncoder<FinishRecoveryInstructionDataArgs>;
export declare function getFrsErrorMessage(code: FrsError): string;
export declare function getFulfilAssetDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getFulfilAssetInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountDestination extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: FulfilAssetInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountReceipt, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FulfilAssetInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountReceipt, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getFulfilAssetInstructionDataCodec(): FixedSizeCodec<FulfilAssetInstructionDataArgs, FulfilAssetInstructionData>;
export declare function getFulfilAssetInstructionDataDecoder(): FixedSizeDecoder<FulfilAssetInstructionData>;
export declare function getFulfilAssetInstructionDataEncoder(): FixedSizeEncoder<FulfilAssetInstructionDataArgs>;
export declare function getFulfilRequestDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getFulfilRequestInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: FulfilRequestInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FulfilRequestInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getFulfilRequestInstructionDataCodec(): FixedSizeCodec<FulfilRequestInstructionDataArgs, FulfilRequestInstructionData>;
export declare function getFulfilRequestInstructionDataDecoder(): FixedSizeDecoder<FulfilRequestInstructionData>;
export declare function getFulfilRequestInstructionDataEncoder(): FixedSizeEncoder<FulfilRequestInstructionDataArgs>;
export declare function getHeaderCodec(): FixedSizeCodec<HeaderArgs, Header>;
export declare function getHeaderDecoder(): FixedSizeDecoder<Header>;
export declare function getHeaderEncoder(): FixedSizeEncoder<HeaderArgs>;
export declare function getHeirAppliedCodec(): Codec<HeirAppliedArgs, HeirApplied>;
export declare function getHeirAppliedDecoder(): Decoder<HeirApplied>;
export declare function getHeirAppliedEncoder(): Encoder<HeirAppliedArgs>;
export declare function getHeirCancelledCodec(): Codec<HeirCancelledArgs, HeirCancelled>;
export declare function getHeirCancelledDecoder(): Decoder<HeirCancelled>;
export declare function getHeirCancelledEncoder(): Encoder<HeirCancelledArgs>;
export declare function getHeirNamedCodec(): FixedSizeCodec<HeirNamedArgs, HeirNamed>;
export declare function getHeirNamedDecoder(): FixedSizeDecoder<HeirNamed>;
export declare function getHeirNamedEncoder(): FixedSizeEncoder<HeirNamedArgs>;
export declare function getHeirProposedCodec(): Codec<HeirProposedArgs, HeirProposed>;
export declare function getHeirProposedDecoder(): Decoder<HeirProposed>;
export declare function getHeirProposedEncoder(): Encoder<HeirProposedArgs>;
export declare function getInitializedCodec(): Codec<InitializedArgs, Initialized>;
export declare function getInitializedDecoder(): Decoder<Initialized>;
export declare function getInitializedEncoder(): Encoder<InitializedArgs>;
export declare function getInitializeDenominatedDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getInitializeDenominatedInstruction<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeDenominatedInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): InitializeDenominatedInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getInitializeDenominatedInstructionAsync<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeDenominatedAsyncInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<InitializeDenominatedInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getInitializeDenominatedInstructionDataCodec(): Codec<InitializeDenominatedInstructionDataArgs, InitializeDenominatedInstructionData>;
export declare function getInitializeDenominatedInstructionDataDecoder(): Decoder<InitializeDenominatedInstructionData>;
export declare function getInitializeDenominatedInstructionDataEncoder(): Encoder<InitializeDenominatedInstructionDataArgs>;
export declare function getInitializeDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getInitializeInstruction<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): InitializeInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getInitializeInstructionAsync<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeAsyncInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<InitializeInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getInitializeInstructionDataCodec(): Codec<InitializeInstructionDataArgs, InitializeInstructionData>;
export declare function getInitializeInstructionDataDecoder(): Decoder<InitializeInstructionData>;
export declare function getInitializeInstructionDataEncoder(): Encoder<InitializeInstructionDataArgs>;
export declare function getInitializeWithHeirDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getInitializeWithHeirInstruction<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeWithHeirInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): InitializeWithHeirInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getInitializeWithHeirInstructionAsync<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeWithHeirAsyncInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<InitializeWithHeirInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getInitializeWithHeirInstructionDataCodec(): Codec<InitializeWithHeirInstructionDataArgs, InitializeWithHeirInstructionData>;
export declare function getInitializeWithHeirInstructionDataDecoder(): Decoder<InitializeWithHeirInstructionData>;
export declare function getInitializeWithHeirInstructionDataEncoder(): Encoder<InitializeWithHeirInstructionDataArgs>;
export declare function getIntervalCodec(): FixedSizeCodec<IntervalArgs, Interval>;
export declare function getIntervalDecoder(): FixedSizeDecoder<Interval>;
export declare function getIntervalEncoder(): FixedSizeEncoder<IntervalArgs>;
export declare function getIssuedCodec(): FixedSizeCodec<IssuedArgs, Issued>;
export declare function getIssuedDecoder(): FixedSizeDecoder<Issued>;
export declare function getIssuedEncoder(): FixedSizeEncoder<IssuedArgs>;
export declare function getIssueDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getIssueInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountRecipient extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: IssueInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRecipient, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): IssueInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRecipient, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getIssueInstructionDataCodec(): FixedSizeCodec<IssueInstructionDataArgs, IssueInstructionData>;
export declare function getIssueInstructionDataDecoder(): FixedSizeDecoder<IssueInstructionData>;
export declare function getIssueInstructionDataEncoder(): FixedSizeEncoder<IssueInstructionDataArgs>;
export declare function getLimitCodec(): FixedSizeCodec<LimitArgs, Limit>;
export declare function getLimitDecoder(): FixedSizeDecoder<Limit>;
export declare function getLimitEncoder(): FixedSizeEncoder<LimitArgs>;
export declare function getNextChangeCodec(): FixedSizeCodec<NextChangeArgs, NextChange>;
export declare function getNextChangeDecoder(): FixedSizeDecoder<NextChange>;
export declare function getNextChangeEncoder(): FixedSizeEncoder<NextChangeArgs>;
export declare function getOrderCodec(): FixedSizeCodec<OrderArgs, Order>;
export declare function getOrderDecoder(): FixedSizeDecoder<Order>;
export declare function getOrderEncoder(): FixedSizeEncoder<OrderArgs>;
export declare function getOrderKindCodec(): FixedSizeCodec<OrderKindArgs, OrderKind>;
export declare function getOrderKindDecoder(): FixedSizeDecoder<OrderKind>;
export declare function getOrderKindEncoder(): FixedSizeEncoder<OrderKindArgs>;
export declare function getPauseDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getPauseInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: PauseInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): PauseInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getPauseInstructionDataCodec(): FixedSizeCodec<PauseInstructionDataArgs, PauseInstructionData>;
export declare function getPauseInstructionDataDecoder(): FixedSizeDecoder<PauseInstructionData>;
export declare function getPauseInstructionDataEncoder(): FixedSizeEncoder<PauseInstructionDataArgs>;
export declare function getPauseSetCodec(): FixedSizeCodec<PauseSetArgs, PauseSet>;
export declare function getPauseSetDecoder(): FixedSizeDecoder<PauseSet>;
export declare function getPauseSetEncoder(): FixedSizeEncoder<PauseSetArgs>;
export declare function getProposeChangeDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getProposeChangeInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ProposeChangeInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ProposeChangeInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getProposeChangeInstructionDataCodec(): Codec<ProposeChangeInstructionDataArgs, ProposeChangeInstructionData>;
export declare function getProposeChangeInstructionDataDecoder(): Decoder<ProposeChangeInstructionData>;
export declare function getProposeChangeInstructionDataEncoder(): Encoder<ProposeChangeInstructionDataArgs>;
export declare function getProposeHeirDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getProposeHeirInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ProposeHeirInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ProposeHeirInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getProposeHeirInstructionDataCodec(): Codec<ProposeHeirInstructionDataArgs, ProposeHeirInstructionData>;
export declare function getProposeHeirInstructionDataDecoder(): Decoder<ProposeHeirInstructionData>;
export declare function getProposeHeirInstructionDataEncoder(): Encoder<ProposeHeirInstructionDataArgs>;
export declare function getQuoteCodec(): Codec<QuoteArgs, Quote>;
export declare function getQuoteDecoder(): Decoder<Quote>;
export declare function getQuoteDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getQuoteEncoder(): Encoder<QuoteArgs>;
export declare function getQuoteInstruction<TAccountConfig extends string, TAccountMint extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: QuoteInput<TAccountConfig, TAccountMint>, config?: {
    programAddress?: TProgramAddress;
}): QuoteInstruction<TProgramAddress, TAccountConfig, TAccountMint>;
export declare function getQuoteInstructionDataCodec(): Codec<QuoteInstructionDataArgs, QuoteInstructionData>;
export declare function getQuoteInstructionDataDecoder(): Decoder<QuoteInstructionData>;
export declare function getQuoteInstructionDataEncoder(): Encoder<QuoteInstructionDataArgs>;
export declare function getRateCancelledCodec(): FixedSizeCodec<RateCancelledArgs, RateCancelled>;
export declare function getRateCancelledDecoder(): FixedSizeDecoder<RateCancelled>;
export declare function getRateCancelledEncoder(): FixedSizeEncoder<RateCancelledArgs>;
export declare function getRateScheduledCodec(): FixedSizeCodec<RateScheduledArgs, RateScheduled>;
export declare function getRateScheduledDecoder(): FixedSizeDecoder<RateScheduled>;
export declare function getRateScheduledEncoder(): FixedSizeEncoder<RateScheduledArgs>;
export declare function getReceiptCodec(): FixedSizeCodec<ReceiptArgs, Receipt>;
export declare function getReceiptDecoder(): FixedSizeDecoder<Receipt>;
export declare function getReceiptDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getReceiptEncoder(): FixedSizeEncoder<ReceiptArgs>;
export declare function getReceiptSize(): number;
export declare function getReconciledCodec(): FixedSizeCodec<ReconciledArgs, Reconciled>;
export declare function getReconciledDecoder(): FixedSizeDecoder<Reconciled>;
export declare function getReconciledEncoder(): FixedSizeEncoder<ReconciledArgs>;
export declare function getReconcileDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getReconcileInstruction<TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ReconcileInput<TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ReconcileInstruction<TProgramAddress, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getReconcileInstructionDataCodec(): FixedSizeCodec<ReconcileInstructionDataArgs, ReconcileInstructionData>;
export declare function getReconcileInstructionDataDecoder(): FixedSizeDecoder<ReconcileInstructionData>;
export declare function getReconcileInstructionDataEncoder(): FixedSizeEncoder<ReconcileInstructionDataArgs>;
export declare function getRecoveryCancelledCodec(): FixedSizeCodec<RecoveryCancelledArgs, RecoveryCancelled>;
export declare function getRecoveryCancelledDecoder(): FixedSizeDecoder<RecoveryCancelled>;
export declare function getRecoveryCancelledEncoder(): FixedSizeEncoder<RecoveryCancelledArgs>;
export declare function getRecoveryFinishedCodec(): FixedSizeCodec<RecoveryFinishedArgs, RecoveryFinished>;
export declare function getRecoveryFinishedDecoder(): FixedSizeDecoder<RecoveryFinished>;
export declare function getRecoveryFinishedEncoder(): FixedSizeEncoder<RecoveryFinishedArgs>;
export declare function getRecoverySecondedCodec(): FixedSizeCodec<RecoverySecondedArgs, RecoverySeconded>;
export declare function getRecoverySecondedDecoder(): FixedSizeDecoder<RecoverySeconded>;
export declare function getRecoverySecondedEncoder(): FixedSizeEncoder<RecoverySecondedArgs>;
export declare function getRecoveryStartedCodec(): FixedSizeCodec<RecoveryStartedArgs, RecoveryStarted>;
export declare function getRecoveryStartedDecoder(): FixedSizeDecoder<RecoveryStarted>;
export declare function getRecoveryStartedEncoder(): FixedSizeEncoder<RecoveryStartedArgs>;
export declare function getRedeemAssetDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRedeemAssetInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountSource extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RedeemAssetInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RedeemAssetInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getRedeemAssetInstructionDataCodec(): FixedSizeCodec<RedeemAssetInstructionDataArgs, RedeemAssetInstructionData>;
export declare function getRedeemAssetInstructionDataDecoder(): FixedSizeDecoder<RedeemAssetInstructionData>;
export declare function getRedeemAssetInstructionDataEncoder(): FixedSizeEncoder<RedeemAssetInstructionDataArgs>;
export declare function getRedeemedCodec(): FixedSizeCodec<RedeemedArgs, Redeemed>;
export declare function getRedeemedDecoder(): FixedSizeDecoder<Redeemed>;
export declare function getRedeemedEncoder(): FixedSizeEncoder<RedeemedArgs>;
export declare function getRedeemTokensDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRedeemTokensInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountSource extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RedeemTokensInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RedeemTokensInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getRedeemTokensInstructionDataCodec(): FixedSizeCodec<RedeemTokensInstructionDataArgs, RedeemTokensInstructionData>;
export declare function getRedeemTokensInstructionDataDecoder(): FixedSizeDecoder<RedeemTokensInstructionData>;
export declare function getRedeemTokensInstructionDataEncoder(): FixedSizeEncoder<RedeemTokensInstructionDataArgs>;
export declare function getRedemptionRequestedCodec(): FixedSizeCodec<RedemptionRequestedArgs, RedemptionRequested>;
export declare function getRedemptionRequestedDecoder(): FixedSizeDecoder<RedemptionRequested>;
export declare function getRedemptionRequestedEncoder(): FixedSizeEncoder<RedemptionRequestedArgs>;
export declare function getRejectRequestDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRejectRequestInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountMint extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountDestination extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RejectRequestInput<TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RejectRequestInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getRejectRequestInstructionDataCodec(): FixedSizeCodec<RejectRequestInstructionDataArgs, RejectRequestInstructionData>;
export declare function getRejectRequestInstructionDataDecoder(): FixedSizeDecoder<RejectRequestInstructionData>;
export declare function getRejectRequestInstructionDataEncoder(): FixedSizeEncoder<RejectRequestInstructionDataArgs>;
export declare function getReleaseSurplusDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getReleaseSurplusInstruction<TAccountAdmin extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ReleaseSurplusInput<TAccountAdmin, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ReleaseSurplusInstruction<TProgramAddress, TAccountAdmin, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getReleaseSurplusInstructionDataCodec(): FixedSizeCodec<ReleaseSurplusInstructionDataArgs, ReleaseSurplusInstructionData>;
export declare function getReleaseSurplusInstructionDataDecoder(): FixedSizeDecoder<ReleaseSurplusInstructionData>;
export declare function getReleaseSurplusInstructionDataEncoder(): FixedSizeEncoder<ReleaseSurplusInstructionDataArgs>;
export declare function getReportCodec(): Codec<ReportArgs, Report_2>;
export declare function getReportDecoder(): Decoder<Report_2>;
export declare function getReportEncoder(): Encoder<ReportArgs>;
export declare function getRequestAssetDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRequestAssetInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestAssetInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RequestAssetInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getRequestAssetInstructionAsync<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestAssetAsyncInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<RequestAssetInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getRequestAssetInstructionDataCodec(): FixedSizeCodec<RequestAssetInstructionDataArgs, RequestAssetInstructionData>;
export declare function getRequestAssetInstructionDataDecoder(): FixedSizeDecoder<RequestAssetInstructionData>;
export declare function getRequestAssetInstructionDataEncoder(): FixedSizeEncoder<RequestAssetInstructionDataArgs>;
export declare function getRequestCodec(): FixedSizeCodec<RequestArgs, Request_2>;
export declare function getRequestDecoder(): FixedSizeDecoder<Request_2>;
export declare function getRequestDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRequestEncoder(): FixedSizeEncoder<RequestArgs>;
export declare function getRequestFulfilledCodec(): FixedSizeCodec<RequestFulfilledArgs, RequestFulfilled>;
export declare function getRequestFulfilledDecoder(): FixedSizeDecoder<RequestFulfilled>;
export declare function getRequestFulfilledEncoder(): FixedSizeEncoder<RequestFulfilledArgs>;
export declare function getRequestRedemptionDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getRequestRedemptionInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestRedemptionInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RequestRedemptionInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
export declare function getRequestRedemptionInstructionAsync<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestRedemptionAsyncInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<RequestRedemptionInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
export declare function getRequestRedemptionInstructionDataCodec(): FixedSizeCodec<RequestRedemptionInstructionDataArgs, RequestRedemptionInstructionData>;
export declare function getRequestRedemptionInstructionDataDecoder(): FixedSizeDecoder<RequestRedemptionInstructionData>;
export declare function getRequestRedemptionInstructionDataEncoder(): FixedSizeEncoder<RequestRedemptionInstructionDataArgs>;
export declare function getRequestReturnedCodec(): FixedSizeCodec<RequestReturnedArgs, RequestReturned>;
export declare function getRequestReturnedDecoder(): FixedSizeDecoder<RequestReturned>;
export declare function getRequestReturnedEncoder(): FixedSizeEncoder<RequestReturnedArgs>;
export declare function getRequestSize(): number;
export declare function getRoleCodec(): FixedSizeCodec<RoleArgs, Role>;
export declare function getRoleDecoder(): FixedSizeDecoder<Role>;
export declare function getRoleEncoder(): FixedSizeEncoder<RoleArgs>;
export declare function getRolloverCodec(): FixedSizeCodec<RolloverArgs, Rollover>;
export declare function getRolloverDecoder(): FixedSizeDecoder<Rollover>;
export declare function getRolloverEncoder(): FixedSizeEncoder<RolloverArgs>;
export declare function getScheduleRateDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getScheduleRateInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ScheduleRateInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ScheduleRateInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getScheduleRateInstructionDataCodec(): FixedSizeCodec<ScheduleRateInstructionDataArgs, ScheduleRateInstructionData>;
export declare function getScheduleRateInstructionDataDecoder(): FixedSizeDecoder<ScheduleRateInstructionData>;
export declare function getScheduleRateInstructionDataEncoder(): FixedSizeEncoder<ScheduleRateInstructionDataArgs>;
export declare function getSecondRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getSecondRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: SecondRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): SecondRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getSecondRecoveryInstructionDataCodec(): FixedSizeCodec<SecondRecoveryInstructionDataArgs, SecondRecoveryInstructionData>;
export declare function getSecondRecoveryInstructionDataDecoder(): FixedSizeDecoder<SecondRecoveryInstructionData>;
export declare function getSecondRecoveryInstructionDataEncoder(): FixedSizeEncoder<SecondRecoveryInstructionDataArgs>;
export declare function getSettingCodec(): FixedSizeCodec<SettingArgs, Setting>;
export declare function getSettingDecoder(): FixedSizeDecoder<Setting>;
export declare function getSettingEncoder(): FixedSizeEncoder<SettingArgs>;
export declare function getSettlementCodec(): FixedSizeCodec<SettlementArgs, Settlement>;
export declare function getSettlementDecoder(): FixedSizeDecoder<Settlement>;
export declare function getSettlementEncoder(): FixedSizeEncoder<SettlementArgs>;
export declare function getStartRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getStartRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: StartRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): StartRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getStartRecoveryInstructionDataCodec(): FixedSizeCodec<StartRecoveryInstructionDataArgs, StartRecoveryInstructionData>;
export declare function getStartRecoveryInstructionDataDecoder(): FixedSizeDecoder<StartRecoveryInstructionData>;
export declare function getStartRecoveryInstructionDataEncoder(): FixedSizeEncoder<StartRecoveryInstructionDataArgs>;
export declare function getSurplusReleasedCodec(): FixedSizeCodec<SurplusReleasedArgs, SurplusReleased>;
export declare function getSurplusReleasedDecoder(): FixedSizeDecoder<SurplusReleased>;
export declare function getSurplusReleasedEncoder(): FixedSizeEncoder<SurplusReleasedArgs>;
export declare function getTermsCodec(): Codec<TermsArgs, Terms>;
export declare function getTermsDecoder(): Decoder<Terms>;
export declare function getTermsEncoder(): Encoder<TermsArgs>;
export declare function getTotalCodec(): FixedSizeCodec<TotalArgs, Total>;
export declare function getTotalDecoder(): FixedSizeDecoder<Total>;
export declare function getTotalEncoder(): FixedSizeEncoder<TotalArgs>;
export declare function getUnpauseDiscriminatorBytes(): ReadonlyUint8Array;
export declare function getUnpauseInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: UnpauseInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): UnpauseInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
export declare function getUnpauseInstructionDataCodec(): FixedSizeCodec<UnpauseInstructionDataArgs, UnpauseInstructionData>;
export declare function getUnpauseInstructionDataDecoder(): FixedSizeDecoder<UnpauseInstructionData>;
export declare function getUnpauseInstructionDataEncoder(): FixedSizeEncoder<UnpauseInstructionDataArgs>;
export declare type Header = {
    mint: Address;
    sequence: bigint;
    time: bigint;
};
export declare type HeaderArgs = {
    mint: Address;
    sequence: number | bigint;
    time: number | bigint;
};
export declare type HeirApplied = {
    header: Header;
    by: Address;
    heir: Option_2<Address>;
};
export declare type HeirAppliedArgs = {
    header: HeaderArgs;
    by: Address;
    heir: OptionOrNullable<Address>;
};
export declare type HeirCancelled = {
    header: Header;
    by: Address;
    heir: Option_2<Address>;
};
export declare type HeirCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    heir: OptionOrNullable<Address>;
};
export declare type HeirNamed = {
    header: Header;
    heir: Address;
};
export declare type HeirNamedArgs = {
    header: HeaderArgs;
    heir: Address;
};
export declare type HeirProposed = {
    header: Header;
    heir: Option_2<Address>;
    readyAt: bigint;
};
export declare type HeirProposedArgs = {
    header: HeaderArgs;
    heir: OptionOrNullable<Address>;
    readyAt: number | bigint;
};
export declare function identifyFrsAccount(account: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsAccount;
export declare function identifyFrsInstruction(instruction: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsInstruction;
export declare const INITIALIZE_DENOMINATED_DISCRIMINATOR: ReadonlyUint8Array;
export declare const INITIALIZE_DISCRIMINATOR: ReadonlyUint8Array;
export declare const INITIALIZE_WITH_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
export declare type InitializeAsyncInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    config?: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector?: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    terms: InitializeInstructionDataArgs["terms"];
};
export declare type Initialized = {
    header: Header;
    books: Books;
    collector: Address;
    terms: Terms;
    denomination?: Denomination;
};
export declare type InitializedArgs = {
    header: HeaderArgs;
    books: BooksArgs;
    collector: Address;
    terms: TermsArgs;
    denomination?: DenominationArgs;
};
export declare type InitializeDenominatedAsyncInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    config?: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector?: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    terms: InitializeDenominatedInstructionDataArgs["terms"];
    denomination: InitializeDenominatedInstructionDataArgs["denomination"];
};
export declare type InitializeDenominatedInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    terms: InitializeDenominatedInstructionDataArgs["terms"];
    denomination: InitializeDenominatedInstructionDataArgs["denomination"];
};
export declare type InitializeDenominatedInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMintAuthority extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountMintAuthority extends string ? ReadonlySignerAccount<TAccountMintAuthority> & AccountSignerMeta<TAccountMintAuthority> : TAccountMintAuthority,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountAssociatedTokenProgram extends string ? ReadonlyAccount<TAccountAssociatedTokenProgram> : TAccountAssociatedTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type InitializeDenominatedInstructionData = {
    discriminator: ReadonlyUint8Array;
    terms: Terms;
    denomination: Denomination;
};
export declare type InitializeDenominatedInstructionDataArgs = {
    terms: TermsArgs;
    denomination: DenominationArgs;
};
export declare type InitializeInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    terms: InitializeInstructionDataArgs["terms"];
};
export declare type InitializeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMintAuthority extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountMintAuthority extends string ? ReadonlySignerAccount<TAccountMintAuthority> & AccountSignerMeta<TAccountMintAuthority> : TAccountMintAuthority,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountAssociatedTokenProgram extends string ? ReadonlyAccount<TAccountAssociatedTokenProgram> : TAccountAssociatedTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type InitializeInstructionData = {
    discriminator: ReadonlyUint8Array;
    terms: Terms;
};
export declare type InitializeInstructionDataArgs = {
    terms: TermsArgs;
};
export declare type InitializeWithHeirAsyncInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    config?: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector?: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    terms: InitializeWithHeirInstructionDataArgs["terms"];
    denomination: InitializeWithHeirInstructionDataArgs["denomination"];
    heir: InitializeWithHeirInstructionDataArgs["heir"];
};
export declare type InitializeWithHeirInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    mintAuthority: TransactionSigner<TAccountMintAuthority>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    terms: InitializeWithHeirInstructionDataArgs["terms"];
    denomination: InitializeWithHeirInstructionDataArgs["denomination"];
    heir: InitializeWithHeirInstructionDataArgs["heir"];
};
export declare type InitializeWithHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMintAuthority extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountMintAuthority extends string ? ReadonlySignerAccount<TAccountMintAuthority> & AccountSignerMeta<TAccountMintAuthority> : TAccountMintAuthority,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountAssociatedTokenProgram extends string ? ReadonlyAccount<TAccountAssociatedTokenProgram> : TAccountAssociatedTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type InitializeWithHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
    terms: Terms;
    denomination: Denomination;
    heir: Address;
};
export declare type InitializeWithHeirInstructionDataArgs = {
    terms: TermsArgs;
    denomination: DenominationArgs;
    heir: Address;
};
export declare enum Interval {
    Day = 0,
    Hour = 1,
    Second = 2
}
export declare type IntervalArgs = Interval;
export declare function isChange<K extends Change["__kind"]>(kind: K, value: Change): value is Change & {
    __kind: K;
};
export declare function isFrsError<TProgramErrorCode extends FrsError>(error: unknown, transactionMessage: {
    instructions: Record<number, {
        programAddress: Address;
    }>;
}, code?: TProgramErrorCode): error is SolanaError<typeof SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM> & Readonly<{
    context: Readonly<{
        code: TProgramErrorCode;
    }>;
}>;
export declare const ISSUE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type Issued = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    recipient: Address;
    asset: bigint;
    tokens: bigint;
};
export declare type IssuedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    recipient: Address;
    asset: number | bigint;
    tokens: number | bigint;
};
export declare type IssueInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountRecipient extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    issuer: TransactionSigner<TAccountIssuer>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    recipient: Address<TAccountRecipient>;
    receipt: Address<TAccountReceipt>;
    tokenProgram?: Address<TAccountTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    order: IssueInstructionDataArgs["order"];
    asset: IssueInstructionDataArgs["asset"];
    maxTokens: IssueInstructionDataArgs["maxTokens"];
};
export declare type IssueInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountRecipient extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountIssuer extends string ? ReadonlySignerAccount<TAccountIssuer> & AccountSignerMeta<TAccountIssuer> : TAccountIssuer,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountRecipient extends string ? WritableAccount<TAccountRecipient> : TAccountRecipient,
    TAccountReceipt extends string ? WritableAccount<TAccountReceipt> : TAccountReceipt,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type IssueInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    asset: bigint;
    maxTokens: bigint;
};
export declare type IssueInstructionDataArgs = {
    order: OrderArgs;
    asset: number | bigint;
    maxTokens: number | bigint;
};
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
export declare type NextChange = {
    rate: bigint;
    checkpoint: bigint;
    effectiveAt: bigint;
};
export declare type NextChangeArgs = {
    rate: number | bigint;
    checkpoint: number | bigint;
    effectiveAt: number | bigint;
};
export declare type Order = {
    reference: ReadonlyUint8Array;
    deadline: bigint;
};
export declare type OrderArgs = {
    reference: ReadonlyUint8Array;
    deadline: number | bigint;
};
export declare enum OrderKind {
    Issue = 0,
    RedeemAsset = 1,
    RedeemTokens = 2,
    Fulfil = 3,
    Release = 4
}
export declare type OrderKindArgs = OrderKind;
export declare function parseApplyChangeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedApplyChangeInstruction<TProgram, TAccountMetas>;
export declare function parseApplyHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedApplyHeirInstruction<TProgram, TAccountMetas>;
export declare function parseAttestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedAttestInstruction<TProgram, TAccountMetas>;
export declare function parseCancelChangeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelChangeInstruction<TProgram, TAccountMetas>;
export declare function parseCancelHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelHeirInstruction<TProgram, TAccountMetas>;
export declare function parseCancelRateInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelRateInstruction<TProgram, TAccountMetas>;
export declare function parseCancelRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelRecoveryInstruction<TProgram, TAccountMetas>;
export declare function parseCancelRequestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelRequestInstruction<TProgram, TAccountMetas>;
export declare function parseCollectCarryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCollectCarryInstruction<TProgram, TAccountMetas>;
export declare type ParsedApplyChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ApplyChangeInstructionData;
};
export declare type ParsedApplyHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ApplyHeirInstructionData;
};
export declare type ParsedAttestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: AttestInstructionData;
};
export declare type ParsedCancelChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelChangeInstructionData;
};
export declare type ParsedCancelHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelHeirInstructionData;
};
export declare type ParsedCancelRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelRateInstructionData;
};
export declare type ParsedCancelRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelRecoveryInstructionData;
};
export declare type ParsedCancelRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        mint: TAccountMetas[2];
        request: TAccountMetas[3];
        escrow: TAccountMetas[4];
        rentPayer: TAccountMetas[5];
        destination: TAccountMetas[6];
        tokenProgram: TAccountMetas[7];
        memoProgram: TAccountMetas[8];
        eventAuthority: TAccountMetas[9];
        program: TAccountMetas[10];
    };
    data: CancelRequestInstructionData;
};
export declare type ParsedCollectCarryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        config: TAccountMetas[0];
        mint: TAccountMetas[1];
        collector: TAccountMetas[2];
        destination: TAccountMetas[3];
        tokenProgram: TAccountMetas[4];
        memoProgram: TAccountMetas[5];
        eventAuthority: TAccountMetas[6];
        program: TAccountMetas[7];
    };
    data: CollectCarryInstructionData;
};
export declare type ParsedFinishRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: FinishRecoveryInstructionData;
};
export declare type ParsedFrsInstruction<TProgram extends string = "FRS1111111111111111111111111111111111111111"> = ({
    instructionType: FrsInstruction.ApplyChange;
} & ParsedApplyChangeInstruction<TProgram>) | ({
    instructionType: FrsInstruction.ApplyHeir;
} & ParsedApplyHeirInstruction<TProgram>) | ({
    instructionType: FrsInstruction.Attest;
} & ParsedAttestInstruction<TProgram>) | ({
    instructionType: FrsInstruction.CancelChange;
} & ParsedCancelChangeInstruction<TProgram>) | ({
    instructionType: FrsInstruction.CancelHeir;
} & ParsedCancelHeirInstruction<TProgram>) | ({
    instructionType: FrsInstruction.CancelRate;
} & ParsedCancelRateInstruction<TProgram>) | ({
    instructionType: FrsInstruction.CancelRecovery;
} & ParsedCancelRecoveryInstruction<TProgram>) | ({
    instructionType: FrsInstruction.CancelRequest;
} & ParsedCancelRequestInstruction<TProgram>) | ({
    instructionType: FrsInstruction.CollectCarry;
} & ParsedCollectCarryInstruction<TProgram>) | ({
    instructionType: FrsInstruction.FinishRecovery;
} & ParsedFinishRecoveryInstruction<TProgram>) | ({
    instructionType: FrsInstruction.FulfilAsset;
} & ParsedFulfilAssetInstruction<TProgram>) | ({
    instructionType: FrsInstruction.FulfilRequest;
} & ParsedFulfilRequestInstruction<TProgram>) | ({
    instructionType: FrsInstruction.Initialize;
} & ParsedInitializeInstruction<TProgram>) | ({
    instructionType: FrsInstruction.InitializeDenominated;
} & ParsedInitializeDenominatedInstruction<TProgram>) | ({
    instructionType: FrsInstruction.InitializeWithHeir;
} & ParsedInitializeWithHeirInstruction<TProgram>) | ({
    instructionType: FrsInstruction.Issue;
} & ParsedIssueInstruction<TProgram>) | ({
    instructionType: FrsInstruction.Pause;
} & ParsedPauseInstruction<TProgram>) | ({
    instructionType: FrsInstruction.ProposeChange;
} & ParsedProposeChangeInstruction<TProgram>) | ({
    instructionType: FrsInstruction.ProposeHeir;
} & ParsedProposeHeirInstruction<TProgram>) | ({
    instructionType: FrsInstruction.Quote;
} & ParsedQuoteInstruction<TProgram>) | ({
    instructionType: FrsInstruction.Reconcile;
} & ParsedReconcileInstruction<TProgram>) | ({
    instructionType: FrsInstruction.RedeemAsset;
} & ParsedRedeemAssetInstruction<TProgram>) | ({
    instructionType: FrsInstruction.RedeemTokens;
} & ParsedRedeemTokensInstruction<TProgram>) | ({
    instructionType: FrsInstruction.RejectRequest;
} & ParsedRejectRequestInstruction<TProgram>) | ({
    instructionType: FrsInstruction.ReleaseSurplus;
} & ParsedReleaseSurplusInstruction<TProgram>) | ({
    instructionType: FrsInstruction.RequestAsset;
} & ParsedRequestAssetInstruction<TProgram>) | ({
    instructionType: FrsInstruction.RequestRedemption;
} & ParsedRequestRedemptionInstruction<TProgram>) | ({
    instructionType: FrsInstruction.ScheduleRate;
} & ParsedScheduleRateInstruction<TProgram>) | ({
    instructionType: FrsInstruction.SecondRecovery;
} & ParsedSecondRecoveryInstruction<TProgram>) | ({
    instructionType: FrsInstruction.StartRecovery;
} & ParsedStartRecoveryInstruction<TProgram>) | ({
    instructionType: FrsInstruction.Unpause;
} & ParsedUnpauseInstruction<TProgram>);
export declare type ParsedFulfilAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        issuer: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        request: TAccountMetas[5];
        escrow: TAccountMetas[6];
        rentPayer: TAccountMetas[7];
        destination: TAccountMetas[8];
        receipt: TAccountMetas[9];
        tokenProgram: TAccountMetas[10];
        memoProgram: TAccountMetas[11];
        systemProgram: TAccountMetas[12];
        eventAuthority: TAccountMetas[13];
        program: TAccountMetas[14];
    };
    data: FulfilAssetInstructionData;
};
export declare type ParsedFulfilRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        issuer: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        request: TAccountMetas[5];
        escrow: TAccountMetas[6];
        rentPayer: TAccountMetas[7];
        receipt: TAccountMetas[8];
        tokenProgram: TAccountMetas[9];
        systemProgram: TAccountMetas[10];
        eventAuthority: TAccountMetas[11];
        program: TAccountMetas[12];
    };
    data: FulfilRequestInstructionData;
};
export declare type ParsedInitializeDenominatedInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        mintAuthority: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        tokenProgram: TAccountMetas[5];
        associatedTokenProgram: TAccountMetas[6];
        systemProgram: TAccountMetas[7];
        eventAuthority: TAccountMetas[8];
        program: TAccountMetas[9];
    };
    data: InitializeDenominatedInstructionData;
};
export declare type ParsedInitializeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        mintAuthority: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        tokenProgram: TAccountMetas[5];
        associatedTokenProgram: TAccountMetas[6];
        systemProgram: TAccountMetas[7];
        eventAuthority: TAccountMetas[8];
        program: TAccountMetas[9];
    };
    data: InitializeInstructionData;
};
export declare type ParsedInitializeWithHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        mintAuthority: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        tokenProgram: TAccountMetas[5];
        associatedTokenProgram: TAccountMetas[6];
        systemProgram: TAccountMetas[7];
        eventAuthority: TAccountMetas[8];
        program: TAccountMetas[9];
    };
    data: InitializeWithHeirInstructionData;
};
export declare type ParsedIssueInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        issuer: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        recipient: TAccountMetas[5];
        receipt: TAccountMetas[6];
        tokenProgram: TAccountMetas[7];
        systemProgram: TAccountMetas[8];
        eventAuthority: TAccountMetas[9];
        program: TAccountMetas[10];
    };
    data: IssueInstructionData;
};
export declare type ParsedPauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: PauseInstructionData;
};
export declare type ParsedProposeChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ProposeChangeInstructionData;
};
export declare type ParsedProposeHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ProposeHeirInstructionData;
};
export declare type ParsedQuoteInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        config: TAccountMetas[0];
        mint: TAccountMetas[1];
    };
    data: QuoteInstructionData;
};
export declare type ParsedReconcileInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        config: TAccountMetas[0];
        mint: TAccountMetas[1];
        collector: TAccountMetas[2];
        tokenProgram: TAccountMetas[3];
        eventAuthority: TAccountMetas[4];
        program: TAccountMetas[5];
    };
    data: ReconcileInstructionData;
};
export declare type ParsedRedeemAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        issuer: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        source: TAccountMetas[5];
        receipt: TAccountMetas[6];
        tokenProgram: TAccountMetas[7];
        systemProgram: TAccountMetas[8];
        eventAuthority: TAccountMetas[9];
        program: TAccountMetas[10];
    };
    data: RedeemAssetInstructionData;
};
export declare type ParsedRedeemTokensInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        issuer: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        source: TAccountMetas[5];
        receipt: TAccountMetas[6];
        tokenProgram: TAccountMetas[7];
        systemProgram: TAccountMetas[8];
        eventAuthority: TAccountMetas[9];
        program: TAccountMetas[10];
    };
    data: RedeemTokensInstructionData;
};
export declare type ParsedRejectRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        mint: TAccountMetas[2];
        request: TAccountMetas[3];
        escrow: TAccountMetas[4];
        rentPayer: TAccountMetas[5];
        destination: TAccountMetas[6];
        tokenProgram: TAccountMetas[7];
        memoProgram: TAccountMetas[8];
        eventAuthority: TAccountMetas[9];
        program: TAccountMetas[10];
    };
    data: RejectRequestInstructionData;
};
export declare type ParsedReleaseSurplusInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        admin: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        collector: TAccountMetas[4];
        receipt: TAccountMetas[5];
        tokenProgram: TAccountMetas[6];
        systemProgram: TAccountMetas[7];
        eventAuthority: TAccountMetas[8];
        program: TAccountMetas[9];
    };
    data: ReleaseSurplusInstructionData;
};
export declare type ParsedRequestAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        holder: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        source: TAccountMetas[4];
        request: TAccountMetas[5];
        escrow: TAccountMetas[6];
        tokenProgram: TAccountMetas[7];
        associatedTokenProgram: TAccountMetas[8];
        systemProgram: TAccountMetas[9];
        eventAuthority: TAccountMetas[10];
        program: TAccountMetas[11];
    };
    data: RequestAssetInstructionData;
};
export declare type ParsedRequestRedemptionInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        holder: TAccountMetas[0];
        payer: TAccountMetas[1];
        config: TAccountMetas[2];
        mint: TAccountMetas[3];
        source: TAccountMetas[4];
        request: TAccountMetas[5];
        escrow: TAccountMetas[6];
        tokenProgram: TAccountMetas[7];
        associatedTokenProgram: TAccountMetas[8];
        systemProgram: TAccountMetas[9];
        eventAuthority: TAccountMetas[10];
        program: TAccountMetas[11];
    };
    data: RequestRedemptionInstructionData;
};
export declare type ParsedScheduleRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ScheduleRateInstructionData;
};
export declare type ParsedSecondRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: SecondRecoveryInstructionData;
};
export declare type ParsedStartRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: StartRecoveryInstructionData;
};
export declare type ParsedUnpauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: UnpauseInstructionData;
};
export declare function parseFinishRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFinishRecoveryInstruction<TProgram, TAccountMetas>;
export declare function parseFrsInstruction<TProgram extends string>(instruction: Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array>): ParsedFrsInstruction<TProgram>;
export declare function parseFulfilAssetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFulfilAssetInstruction<TProgram, TAccountMetas>;
export declare function parseFulfilRequestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFulfilRequestInstruction<TProgram, TAccountMetas>;
export declare function parseInitializeDenominatedInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedInitializeDenominatedInstruction<TProgram, TAccountMetas>;
export declare function parseInitializeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedInitializeInstruction<TProgram, TAccountMetas>;
export declare function parseInitializeWithHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedInitializeWithHeirInstruction<TProgram, TAccountMetas>;
export declare function parseIssueInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedIssueInstruction<TProgram, TAccountMetas>;
export declare function parsePauseInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedPauseInstruction<TProgram, TAccountMetas>;
export declare function parseProposeChangeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedProposeChangeInstruction<TProgram, TAccountMetas>;
export declare function parseProposeHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedProposeHeirInstruction<TProgram, TAccountMetas>;
export declare function parseQuoteInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedQuoteInstruction<TProgram, TAccountMetas>;
export declare function parseReconcileInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedReconcileInstruction<TProgram, TAccountMetas>;
export declare function parseRedeemAssetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRedeemAssetInstruction<TProgram, TAccountMetas>;
export declare function parseRedeemTokensInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRedeemTokensInstruction<TProgram, TAccountMetas>;
export declare function parseRejectRequestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRejectRequestInstruction<TProgram, TAccountMetas>;
export declare function parseReleaseSurplusInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedReleaseSurplusInstruction<TProgram, TAccountMetas>;
export declare function parseRequestAssetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRequestAssetInstruction<TProgram, TAccountMetas>;
export declare function parseRequestRedemptionInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRequestRedemptionInstruction<TProgram, TAccountMetas>;
export declare function parseScheduleRateInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedScheduleRateInstruction<TProgram, TAccountMetas>;
export declare function parseSecondRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedSecondRecoveryInstruction<TProgram, TAccountMetas>;
export declare function parseStartRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedStartRecoveryInstruction<TProgram, TAccountMetas>;
export declare function parseUnpauseInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedUnpauseInstruction<TProgram, TAccountMetas>;
export declare const PAUSE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type PauseInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type PauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type PauseInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type PauseInstructionDataArgs = {};
export declare type PauseSet = {
    header: Header;
    by: Address;
    paused: boolean;
};
export declare type PauseSetArgs = {
    header: HeaderArgs;
    by: Address;
    paused: boolean;
};
export declare const PROPOSE_CHANGE_DISCRIMINATOR: ReadonlyUint8Array;
export declare const PROPOSE_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
export declare type ProposeChangeInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    change: ProposeChangeInstructionDataArgs["change"];
};
export declare type ProposeChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type ProposeChangeInstructionData = {
    discriminator: ReadonlyUint8Array;
    change: Change;
};
export declare type ProposeChangeInstructionDataArgs = {
    change: ChangeArgs;
};
export declare type ProposeHeirInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    heir: ProposeHeirInstructionDataArgs["heir"];
};
export declare type ProposeHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type ProposeHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
    heir: Option_2<Address>;
};
export declare type ProposeHeirInstructionDataArgs = {
    heir: OptionOrNullable<Address>;
};
export declare type Quote = {
    time: bigint;
    q: bigint;
    rate: bigint;
    reserve: bigint;
    surplus: bigint;
    supply: bigint;
    carryDue: bigint;
    nextChange: Option_2<NextChange>;
};
export declare const QUOTE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type QuoteArgs = {
    time: number | bigint;
    q: number | bigint;
    rate: number | bigint;
    reserve: number | bigint;
    surplus: number | bigint;
    supply: number | bigint;
    carryDue: number | bigint;
    nextChange: OptionOrNullable<NextChangeArgs>;
};
export declare type QuoteInput<TAccountConfig extends string = string, TAccountMint extends string = string> = {
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    at: QuoteInstructionDataArgs["at"];
};
export declare type QuoteInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountConfig extends string ? ReadonlyAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    ...TRemainingAccounts
]>;
export declare type QuoteInstructionData = {
    discriminator: ReadonlyUint8Array;
    at: Option_2<bigint>;
};
export declare type QuoteInstructionDataArgs = {
    at: OptionOrNullable<number | bigint>;
};
export declare type RateCancelled = {
    header: Header;
    by: Address;
    rate: bigint;
    effectiveAt: bigint;
};
export declare type RateCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    rate: number | bigint;
    effectiveAt: number | bigint;
};
export declare type RateScheduled = {
    header: Header;
    rate: bigint;
    effectiveAt: bigint;
};
export declare type RateScheduledArgs = {
    header: HeaderArgs;
    rate: number | bigint;
    effectiveAt: number | bigint;
};
export declare type Receipt = {
    discriminator: ReadonlyUint8Array;
    config: Address;
    reference: ReadonlyUint8Array;
    kind: OrderKind;
    account: Address;
    owner: Address;
    asset: bigint;
    tokens: bigint;
    sequence: bigint;
    time: bigint;
    requestSequence: bigint;
};
export declare const RECEIPT_DISCRIMINATOR: ReadonlyUint8Array;
export declare type ReceiptArgs = {
    config: Address;
    reference: ReadonlyUint8Array;
    kind: OrderKindArgs;
    account: Address;
    owner: Address;
    asset: number | bigint;
    tokens: number | bigint;
    sequence: number | bigint;
    time: number | bigint;
    requestSequence: number | bigint;
};
export declare const RECONCILE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type Reconciled = {
    header: Header;
    settlement: Settlement;
    books: Books;
};
export declare type ReconciledArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
};
export declare type ReconcileInput<TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type ReconcileInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type ReconcileInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type ReconcileInstructionDataArgs = {};
export declare type RecoveryCancelled = {
    header: Header;
    by: Address;
    newAdmin: Address;
};
export declare type RecoveryCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    newAdmin: Address;
};
export declare type RecoveryFinished = {
    header: Header;
    newAdmin: Address;
};
export declare type RecoveryFinishedArgs = {
    header: HeaderArgs;
    newAdmin: Address;
};
export declare type RecoverySeconded = {
    header: Header;
    newAdmin: Address;
    readyAt: bigint;
};
export declare type RecoverySecondedArgs = {
    header: HeaderArgs;
    newAdmin: Address;
    readyAt: number | bigint;
};
export declare type RecoveryStarted = {
    header: Header;
    newAdmin: Address;
    readyAt: bigint;
};
export declare type RecoveryStartedArgs = {
    header: HeaderArgs;
    newAdmin: Address;
    readyAt: number | bigint;
};
export declare const REDEEM_ASSET_DISCRIMINATOR: ReadonlyUint8Array;
export declare const REDEEM_TOKENS_DISCRIMINATOR: ReadonlyUint8Array;
export declare type RedeemAssetInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountSource extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    issuer: TransactionSigner<TAccountIssuer>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    source: Address<TAccountSource>;
    receipt: Address<TAccountReceipt>;
    tokenProgram?: Address<TAccountTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    order: RedeemAssetInstructionDataArgs["order"];
    asset: RedeemAssetInstructionDataArgs["asset"];
    maxTokens: RedeemAssetInstructionDataArgs["maxTokens"];
};
export declare type RedeemAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountIssuer extends string ? ReadonlySignerAccount<TAccountIssuer> & AccountSignerMeta<TAccountIssuer> : TAccountIssuer,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountSource extends string ? WritableAccount<TAccountSource> : TAccountSource,
    TAccountReceipt extends string ? WritableAccount<TAccountReceipt> : TAccountReceipt,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type RedeemAssetInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    asset: bigint;
    maxTokens: bigint;
};
export declare type RedeemAssetInstructionDataArgs = {
    order: OrderArgs;
    asset: number | bigint;
    maxTokens: number | bigint;
};
export declare type Redeemed = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    source: Address;
    exactAsset: boolean;
    asset: bigint;
    tokens: bigint;
};
export declare type RedeemedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    source: Address;
    exactAsset: boolean;
    asset: number | bigint;
    tokens: number | bigint;
};
export declare type RedeemTokensInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountSource extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    issuer: TransactionSigner<TAccountIssuer>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    source: Address<TAccountSource>;
    receipt: Address<TAccountReceipt>;
    tokenProgram?: Address<TAccountTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    order: RedeemTokensInstructionDataArgs["order"];
    tokens: RedeemTokensInstructionDataArgs["tokens"];
    minAsset: RedeemTokensInstructionDataArgs["minAsset"];
};
export declare type RedeemTokensInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountIssuer extends string ? ReadonlySignerAccount<TAccountIssuer> & AccountSignerMeta<TAccountIssuer> : TAccountIssuer,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountSource extends string ? WritableAccount<TAccountSource> : TAccountSource,
    TAccountReceipt extends string ? WritableAccount<TAccountReceipt> : TAccountReceipt,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type RedeemTokensInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    tokens: bigint;
    minAsset: bigint;
};
export declare type RedeemTokensInstructionDataArgs = {
    order: OrderArgs;
    tokens: number | bigint;
    minAsset: number | bigint;
};
export declare type RedemptionRequested = {
    header: Header;
    request: Address;
    holder: Address;
    id: bigint;
    source: Address;
    tokens: bigint;
    minAsset: bigint;
};
export declare type RedemptionRequestedArgs = {
    header: HeaderArgs;
    request: Address;
    holder: Address;
    id: number | bigint;
    source: Address;
    tokens: number | bigint;
    minAsset: number | bigint;
};
export declare const REJECT_REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
export declare type RejectRequestInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountDestination extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    request: Address<TAccountRequest>;
    escrow: Address<TAccountEscrow>;
    rentPayer: Address<TAccountRentPayer>;
    destination: Address<TAccountDestination>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type RejectRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountRequest extends string ? WritableAccount<TAccountRequest> : TAccountRequest,
    TAccountEscrow extends string ? WritableAccount<TAccountEscrow> : TAccountEscrow,
    TAccountRentPayer extends string ? WritableAccount<TAccountRentPayer> : TAccountRentPayer,
    TAccountDestination extends string ? WritableAccount<TAccountDestination> : TAccountDestination,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountMemoProgram extends string ? ReadonlyAccount<TAccountMemoProgram> : TAccountMemoProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type RejectRequestInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type RejectRequestInstructionDataArgs = {};
export declare const RELEASE_SURPLUS_DISCRIMINATOR: ReadonlyUint8Array;
export declare type ReleaseSurplusInput<TAccountAdmin extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    admin: TransactionSigner<TAccountAdmin>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    receipt: Address<TAccountReceipt>;
    tokenProgram?: Address<TAccountTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    order: ReleaseSurplusInstructionDataArgs["order"];
    asset: ReleaseSurplusInstructionDataArgs["asset"];
};
export declare type ReleaseSurplusInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAdmin extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAdmin extends string ? ReadonlySignerAccount<TAccountAdmin> & AccountSignerMeta<TAccountAdmin> : TAccountAdmin,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountReceipt extends string ? WritableAccount<TAccountReceipt> : TAccountReceipt,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type ReleaseSurplusInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    asset: bigint;
};
export declare type ReleaseSurplusInstructionDataArgs = {
    order: OrderArgs;
    asset: number | bigint;
};
declare type Report_2 = {
    amount: bigint;
    countedAt: bigint;
    cleared: bigint;
    sha256: ReadonlyUint8Array;
    uri: string;
};
export { Report_2 as Report };
export declare type ReportArgs = {
    amount: number | bigint;
    countedAt: number | bigint;
    cleared: number | bigint;
    sha256: ReadonlyUint8Array;
    uri: string;
};
declare type Request_2 = {
    discriminator: ReadonlyUint8Array;
    config: Address;
    holder: Address;
    id: bigint;
    version: number;
    bump: number;
    sequence: bigint;
    escrow: Address;
    source: Address;
    payer: Address;
    tokens: bigint;
    minAsset: bigint;
    requestedAt: bigint;
    spare: ReadonlyUint8Array;
};
export { Request_2 as Request };
export declare const REQUEST_ASSET_DISCRIMINATOR: ReadonlyUint8Array;
export declare const REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
export declare const REQUEST_REDEMPTION_DISCRIMINATOR: ReadonlyUint8Array;
export declare type RequestArgs = {
    config: Address;
    holder: Address;
    id: number | bigint;
    version: number;
    bump: number;
    sequence: number | bigint;
    escrow: Address;
    source: Address;
    payer: Address;
    tokens: number | bigint;
    minAsset: number | bigint;
    requestedAt: number | bigint;
    spare: ReadonlyUint8Array;
};
export declare type RequestAssetAsyncInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    source: Address<TAccountSource>;
    request?: Address<TAccountRequest>;
    escrow?: Address<TAccountEscrow>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    id: RequestAssetInstructionDataArgs["id"];
    tokens: RequestAssetInstructionDataArgs["tokens"];
    asset: RequestAssetInstructionDataArgs["asset"];
};
export declare type RequestAssetInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    source: Address<TAccountSource>;
    request: Address<TAccountRequest>;
    escrow: Address<TAccountEscrow>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    id: RequestAssetInstructionDataArgs["id"];
    tokens: RequestAssetInstructionDataArgs["tokens"];
    asset: RequestAssetInstructionDataArgs["asset"];
};
export declare type RequestAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountHolder extends string ? ReadonlySignerAccount<TAccountHolder> & AccountSignerMeta<TAccountHolder> : TAccountHolder,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountSource extends string ? WritableAccount<TAccountSource> : TAccountSource,
    TAccountRequest extends string ? WritableAccount<TAccountRequest> : TAccountRequest,
    TAccountEscrow extends string ? WritableAccount<TAccountEscrow> : TAccountEscrow,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountAssociatedTokenProgram extends string ? ReadonlyAccount<TAccountAssociatedTokenProgram> : TAccountAssociatedTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type RequestAssetInstructionData = {
    discriminator: ReadonlyUint8Array;
    id: bigint;
    tokens: bigint;
    asset: bigint;
};
export declare type RequestAssetInstructionDataArgs = {
    id: number | bigint;
    tokens: number | bigint;
    asset: number | bigint;
};
export declare type RequestFulfilled = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    request: Address;
    holder: Address;
    id: bigint;
    asset: bigint;
    tokens: bigint;
};
export declare type RequestFulfilledArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    request: Address;
    holder: Address;
    id: number | bigint;
    asset: number | bigint;
    tokens: number | bigint;
};
export declare type RequestRedemptionAsyncInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    source: Address<TAccountSource>;
    request?: Address<TAccountRequest>;
    escrow?: Address<TAccountEscrow>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    id: RequestRedemptionInstructionDataArgs["id"];
    tokens: RequestRedemptionInstructionDataArgs["tokens"];
    minAsset: RequestRedemptionInstructionDataArgs["minAsset"];
};
export declare type RequestRedemptionInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    holder: TransactionSigner<TAccountHolder>;
    payer: TransactionSigner<TAccountPayer>;
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    source: Address<TAccountSource>;
    request: Address<TAccountRequest>;
    escrow: Address<TAccountEscrow>;
    tokenProgram?: Address<TAccountTokenProgram>;
    associatedTokenProgram?: Address<TAccountAssociatedTokenProgram>;
    systemProgram?: Address<TAccountSystemProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    id: RequestRedemptionInstructionDataArgs["id"];
    tokens: RequestRedemptionInstructionDataArgs["tokens"];
    minAsset: RequestRedemptionInstructionDataArgs["minAsset"];
};
export declare type RequestRedemptionInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountHolder extends string ? ReadonlySignerAccount<TAccountHolder> & AccountSignerMeta<TAccountHolder> : TAccountHolder,
    TAccountPayer extends string ? WritableSignerAccount<TAccountPayer> & AccountSignerMeta<TAccountPayer> : TAccountPayer,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    TAccountSource extends string ? WritableAccount<TAccountSource> : TAccountSource,
    TAccountRequest extends string ? WritableAccount<TAccountRequest> : TAccountRequest,
    TAccountEscrow extends string ? WritableAccount<TAccountEscrow> : TAccountEscrow,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountAssociatedTokenProgram extends string ? ReadonlyAccount<TAccountAssociatedTokenProgram> : TAccountAssociatedTokenProgram,
    TAccountSystemProgram extends string ? ReadonlyAccount<TAccountSystemProgram> : TAccountSystemProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type RequestRedemptionInstructionData = {
    discriminator: ReadonlyUint8Array;
    id: bigint;
    tokens: bigint;
    minAsset: bigint;
};
export declare type RequestRedemptionInstructionDataArgs = {
    id: number | bigint;
    tokens: number | bigint;
    minAsset: number | bigint;
};
export declare type RequestReturned = {
    header: Header;
    request: Address;
    holder: Address;
    id: bigint;
    tokens: bigint;
    rejected: boolean;
};
export declare type RequestReturnedArgs = {
    header: HeaderArgs;
    request: Address;
    holder: Address;
    id: number | bigint;
    tokens: number | bigint;
    rejected: boolean;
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
export declare enum Rollover {
    Never = 0,
    Yearly = 1
}
export declare type RolloverArgs = Rollover;
export declare const SCHEDULE_RATE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type ScheduleRateInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    rate: ScheduleRateInstructionDataArgs["rate"];
    effectiveAt: ScheduleRateInstructionDataArgs["effectiveAt"];
};
export declare type ScheduleRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type ScheduleRateInstructionData = {
    discriminator: ReadonlyUint8Array;
    rate: bigint;
    effectiveAt: bigint;
};
export declare type ScheduleRateInstructionDataArgs = {
    rate: number | bigint;
    effectiveAt: number | bigint;
};
export declare const SECOND_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
export declare type SecondRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    newAdmin: SecondRecoveryInstructionDataArgs["newAdmin"];
};
export declare type SecondRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type SecondRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
    newAdmin: Address;
};
export declare type SecondRecoveryInstructionDataArgs = {
    newAdmin: Address;
};
export declare enum Setting {
    Admin = 0,
    Issuer = 1,
    Attestor = 2,
    Guardian = 3,
    Beneficiary = 4,
    IssueCap = 5,
    AttestationMaxAge = 6
}
export declare type SettingArgs = Setting;
export declare type Settlement = {
    burned: bigint;
    freed: bigint;
    carry: bigint;
    minted: bigint;
};
export declare type SettlementArgs = {
    burned: number | bigint;
    freed: number | bigint;
    carry: number | bigint;
    minted: number | bigint;
};
export declare const START_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
export declare type StartRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    newAdmin: StartRecoveryInstructionDataArgs["newAdmin"];
};
export declare type StartRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type StartRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
    newAdmin: Address;
};
export declare type StartRecoveryInstructionDataArgs = {
    newAdmin: Address;
};
export declare type SurplusReleased = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    asset: bigint;
};
export declare type SurplusReleasedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    asset: number | bigint;
};
export declare type Terms = {
    rate: bigint;
    interval: Interval;
    rollover: Rollover;
    notice: bigint;
    rateCap: bigint;
    admin: Address;
    issuer: Address;
    attestor: Option_2<Address>;
    guardian: Option_2<Address>;
    beneficiary: Address;
    issueCap: bigint;
    attestationMaxAge: bigint;
};
export declare type TermsArgs = {
    rate: number | bigint;
    interval: IntervalArgs;
    rollover: RolloverArgs;
    notice: number | bigint;
    rateCap: number | bigint;
    admin: Address;
    issuer: Address;
    attestor: OptionOrNullable<Address>;
    guardian: OptionOrNullable<Address>;
    beneficiary: Address;
    issueCap: number | bigint;
    attestationMaxAge: number | bigint;
};
export declare type Total = {
    units: bigint;
};
export declare type TotalArgs = {
    units: number | bigint;
};
export declare const UNPAUSE_DISCRIMINATOR: ReadonlyUint8Array;
export declare type UnpauseInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
export declare type UnpauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
export declare type UnpauseInstructionData = {
    discriminator: ReadonlyUint8Array;
};
export declare type UnpauseInstructionDataArgs = {};
export {};
