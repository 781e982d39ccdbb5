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
import { Rpc } from '@solana/kit';
import { SelfFetchFunctions } from '@solana/kit/program-client-core';
import { SelfPlanAndSendFunctions } from '@solana/kit/program-client-core';
import { SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM } from '@solana/kit';
import { SolanaError } from '@solana/kit';
import { SolanaRpcApi } from '@solana/kit';
import { TransactionSigner } from '@solana/kit';
import { WritableAccount } from '@solana/kit';
import { WritableSignerAccount } from '@solana/kit';
declare interface Acting {
    signer: TransactionSigner;
    payer?: TransactionSigner;
}
declare type AddressKind = {
    kind: "nothing" | "wallet" | "vault";
} | {
    kind: "token-account" | "closed-token-account";
    mint: Address;
    owner: Address;
} | {
    kind: "multisig";
    vault: Address;
} | {
    kind: "mint" | "program" | "token-multisig" | "record";
} | {
    kind: "other";
    program: Address;
};
declare const APPLY_CHANGE_DISCRIMINATOR: ReadonlyUint8Array;
declare const APPLY_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
declare type ApplyChangeInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    setting: ApplyChangeInstructionDataArgs["setting"];
};
declare type ApplyChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type ApplyChangeInstructionData = {
    discriminator: ReadonlyUint8Array;
    setting: Setting;
};
declare type ApplyChangeInstructionDataArgs = {
    setting: SettingArgs;
};
declare type ApplyHeirInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type ApplyHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type ApplyHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type ApplyHeirInstructionDataArgs = {};
declare type AssetFulfilled = {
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
declare type AssetFulfilledArgs = {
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
declare type AssetRequested = {
    header: Header;
    request: Address;
    holder: Address;
    id: bigint;
    source: Address;
    tokens: bigint;
    asset: bigint;
};
declare type AssetRequestedArgs = {
    header: HeaderArgs;
    request: Address;
    holder: Address;
    id: number | bigint;
    source: Address;
    tokens: number | bigint;
    asset: number | bigint;
};
declare const ATTEST_DISCRIMINATOR: ReadonlyUint8Array;
declare type Attestation = {
    postedAt: bigint;
    amount: bigint;
    countedAt: bigint;
    cleared: Total;
    sha256: ReadonlyUint8Array;
    uri: ReadonlyUint8Array;
};
declare type Attestation_2 = {
    postedAt: bigint;
    amount: bigint;
    countedAt: bigint;
    cleared: Total_2;
    sha256: ReadonlyUint8Array;
    uri: ReadonlyUint8Array;
};
declare type AttestationArgs = {
    postedAt: number | bigint;
    amount: number | bigint;
    countedAt: number | bigint;
    cleared: TotalArgs;
    sha256: ReadonlyUint8Array;
    uri: ReadonlyUint8Array;
};
declare type AttestationArgs_2 = {
    postedAt: number | bigint;
    amount: number | bigint;
    countedAt: number | bigint;
    cleared: TotalArgs_2;
    sha256: ReadonlyUint8Array;
    uri: ReadonlyUint8Array;
};
declare type Attested = {
    header: Header;
    report: Report_2;
    shortfall: bigint;
};
declare type AttestedArgs = {
    header: HeaderArgs;
    report: ReportArgs;
    shortfall: number | bigint;
};
declare type AttestInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    report: AttestInstructionDataArgs["report"];
};
declare type AttestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type AttestInstructionData = {
    discriminator: ReadonlyUint8Array;
    report: Report_2;
};
declare type AttestInstructionDataArgs = {
    report: ReportArgs;
};
declare type Books = {
    q: bigint;
    reserve: bigint;
    surplus: bigint;
    supply: bigint;
    carryOwed: bigint;
};
declare type BooksArgs = {
    q: number | bigint;
    reserve: number | bigint;
    surplus: number | bigint;
    supply: number | bigint;
    carryOwed: number | bigint;
};
declare const BUY_DISCRIMINATOR: ReadonlyUint8Array;
declare type BuyInput<TAccountCustomer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type BuyInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountCustomer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type BuyInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    maxCash: bigint;
    deadline: bigint;
};
declare type BuyInstructionDataArgs = {
    tokens: number | bigint;
    maxCash: number | bigint;
    deadline: number | bigint;
};
declare const CANCEL_CHANGE_DISCRIMINATOR: ReadonlyUint8Array;
declare const CANCEL_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
declare const CANCEL_RATE_DISCRIMINATOR: ReadonlyUint8Array;
declare const CANCEL_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
declare const CANCEL_REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
declare type CancelChangeInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    setting: CancelChangeInstructionDataArgs["setting"];
};
declare type CancelChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type CancelChangeInstructionData = {
    discriminator: ReadonlyUint8Array;
    setting: Setting;
};
declare type CancelChangeInstructionDataArgs = {
    setting: SettingArgs;
};
declare type CancelHeirInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type CancelHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type CancelHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type CancelHeirInstructionDataArgs = {};
declare type CancelRateInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type CancelRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type CancelRateInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type CancelRateInstructionDataArgs = {};
declare type CancelRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    newAdmin: CancelRecoveryInstructionDataArgs["newAdmin"];
};
declare type CancelRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type CancelRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
    newAdmin: Address;
};
declare type CancelRecoveryInstructionDataArgs = {
    newAdmin: Address;
};
declare type CancelRequestInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountDestination extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type CancelRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type CancelRequestInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type CancelRequestInstructionDataArgs = {};
export declare function capacity(desk: Desk, side: Side): bigint;
declare type CarryCollected = {
    header: Header;
    settlement: Settlement;
    books: Books;
    beneficiary: Address;
    tokens: bigint;
};
declare type CarryCollectedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    beneficiary: Address;
    tokens: number | bigint;
};
export declare interface Cash {
    mint: Address;
    program: Address;
    decimals: number;
    info: (MintInfo & {
        hasFee: boolean;
        isScaled: boolean;
    }) | null;
}
declare type Change = {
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
declare function change(kind: "Admin", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Admin">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Admin">;
declare function change(kind: "Issuer", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Issuer">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Issuer">;
declare function change(kind: "Attestor", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Attestor">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Attestor">;
declare function change(kind: "Guardian", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Guardian">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Guardian">;
declare function change(kind: "Beneficiary", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "Beneficiary">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "Beneficiary">;
declare function change(kind: "IssueCap", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "IssueCap">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "IssueCap">;
declare function change(kind: "AttestationMaxAge", data: GetDiscriminatedUnionVariantContent<ChangeArgs, "__kind", "AttestationMaxAge">["fields"]): GetDiscriminatedUnionVariant<ChangeArgs, "__kind", "AttestationMaxAge">;
declare type ChangeApplied = {
    header: Header;
    by: Address;
    change: Change;
};
declare type ChangeAppliedArgs = {
    header: HeaderArgs;
    by: Address;
    change: ChangeArgs;
};
declare type ChangeArgs = {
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
declare type ChangeCancelled = {
    header: Header;
    by: Address;
    change: Change;
};
declare type ChangeCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    change: ChangeArgs;
};
declare type ChangeProposed = {
    header: Header;
    change: Change;
    readyAt: bigint;
};
declare type ChangeProposedArgs = {
    header: HeaderArgs;
    change: ChangeArgs;
    readyAt: number | bigint;
};
declare interface Check {
    name: CheckName;
    subject: string | null;
    state: "holds" | "doubtful" | "fails" | "not-checked";
    sentence: string;
    asked: boolean;
}
declare interface Checking {
    onWarning?: (doubt: Misfit) => void;
}
declare type CheckName = "mint" | "cover" | "count-age" | "count-list" | "attestor" | "guardian" | "keys" | "recovery" | "supply" | "paused" | "collector" | "floor" | "upgrade" | "permanent-delegate" | "freeze" | "pause" | "hook-authority" | "hook" | "requests" | "least-redemption" | "history" | "past-shortfall" | "cleared" | "list-reused" | "history-file" | "list" | "list-date" | "vault" | "vault-frozen" | "claims" | "basket-upgrade" | "desk-owner" | "cash" | "desk-upgrade";
export declare function checksOfDesk(desk: Desk, upgradeAuthority: Address | null | undefined): Check[];
declare const CLOSE_DISCRIMINATOR: ReadonlyUint8Array;
export declare function closeDesk(rpc: FrsRpc, desk: Desk, input: Party & {
    leaveTokens?: boolean;
    leaveCash?: boolean;
}): Promise<Instruction[]>;
declare type CloseInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type CloseInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type CloseInstructionData = {
    discriminator: ReadonlyUint8Array;
    leaveTokens: boolean;
    leaveCash: boolean;
};
declare type CloseInstructionDataArgs = {
    leaveTokens: boolean;
    leaveCash: boolean;
};
declare const COLLECT_CARRY_DISCRIMINATOR: ReadonlyUint8Array;
declare type CollectCarryInput<TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountDestination extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    destination: Address<TAccountDestination>;
    tokenProgram?: Address<TAccountTokenProgram>;
    memoProgram?: Address<TAccountMemoProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type CollectCarryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type CollectCarryInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type CollectCarryInstructionDataArgs = {};
declare type Config = {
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
declare type Config_2 = {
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
    admin: Role_2;
    issuer: Role_2;
    attestor: Role_2;
    guardian: Role_2;
    beneficiary: Role_2;
    issueCap: Limit_2;
    attestationMaxAge: Limit_2;
    issuedHour: bigint;
    issued: Array<bigint>;
    removals: Total_2;
    attestation: Attestation_2;
    spare: ReadonlyUint8Array;
};
declare const CONFIG_DISCRIMINATOR: ReadonlyUint8Array;
declare type ConfigArgs = {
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
declare type ConfigArgs_2 = {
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
    admin: RoleArgs_2;
    issuer: RoleArgs_2;
    attestor: RoleArgs_2;
    guardian: RoleArgs_2;
    beneficiary: RoleArgs_2;
    issueCap: LimitArgs_2;
    attestationMaxAge: LimitArgs_2;
    issuedHour: number | bigint;
    issued: Array<number | bigint>;
    removals: TotalArgs_2;
    attestation: AttestationArgs_2;
    spare: ReadonlyUint8Array;
};
declare function decodeConfig<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Config_2, TAddress>;
declare function decodeConfig<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Config_2, TAddress>;
declare function decodeDesk<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Desk_2, TAddress>;
declare function decodeDesk<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Desk_2, TAddress>;
export declare function decodeDeskEvent(data: ReadonlyUint8Array): DeskEvent | null;
declare function decodeReceipt<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Receipt, TAddress>;
declare function decodeReceipt<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Receipt, TAddress>;
declare function decodeRequest<TAddress extends string = string>(encodedAccount: EncodedAccount<TAddress>): Account<Request_2, TAddress>;
declare function decodeRequest<TAddress extends string = string>(encodedAccount: MaybeEncodedAccount<TAddress>): MaybeAccount<Request_2, TAddress>;
declare type Denomination = {
    asset: Option_2<string>;
    unit: Option_2<string>;
};
declare type DenominationArgs = {
    asset: OptionOrNullable<string>;
    unit: OptionOrNullable<string>;
};
export declare interface Desk {
    addresses: DeskAddresses;
    state: generated.Desk;
    token: Token;
    cash: Cash;
    tokenStock: Stock;
    cashStock: Stock;
}
declare type Desk_2 = {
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
declare const DESK_DISCRIMINATOR: ReadonlyUint8Array;
export declare interface DeskAddresses {
    program: Address;
    desk: Address;
    eventAuthority: Address;
}
declare type DeskArgs = {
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
declare type DeskClosed = {
    header: DeskHeader;
    tokens: bigint;
    cash: bigint;
    trades: bigint;
};
declare type DeskClosedArgs = {
    header: DeskHeaderArgs;
    tokens: number | bigint;
    cash: number | bigint;
    trades: number | bigint;
};
export declare type DeskEvent = EventOf<typeof EVENTS>;
declare type DeskFunded = {
    header: DeskHeader;
    tokens: bigint;
    cash: bigint;
};
declare type DeskFundedArgs = {
    header: DeskHeaderArgs;
    tokens: number | bigint;
    cash: number | bigint;
};
declare type DeskHeader = {
    desk: Address;
    sequence: bigint;
    time: bigint;
    cashDecimals: number;
};
declare type DeskHeaderArgs = {
    desk: Address;
    sequence: number | bigint;
    time: number | bigint;
    cashDecimals: number;
};
declare type DeskOpened = {
    header: DeskHeader;
    mint: Address;
    cashMint: Address;
    owner: Address;
    id: bigint;
    terms: DeskTerms;
};
declare type DeskOpenedArgs = {
    header: DeskHeaderArgs;
    mint: Address;
    cashMint: Address;
    owner: Address;
    id: number | bigint;
    terms: DeskTermsArgs;
};
declare type DeskPriced = {
    header: DeskHeader;
    bid: bigint;
    ask: bigint;
    expiresAt: bigint;
};
declare type DeskPricedArgs = {
    header: DeskHeaderArgs;
    bid: number | bigint;
    ask: number | bigint;
    expiresAt: number | bigint;
};
declare type DeskSet = {
    header: DeskHeader;
    terms: DeskTerms;
    quoteDropped: boolean;
};
declare type DeskSetArgs = {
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
declare type DeskTermsArgs = {
    pricer: Address;
    floor: number | bigint;
    ceiling: number | bigint;
    dailyLimit: number | bigint;
};
declare type DeskTraded = {
    header: DeskHeader;
    customer: Address;
    side: Side;
    tokens: bigint;
    q: bigint;
    asset: bigint;
    price: bigint;
    cash: bigint;
};
declare type DeskTradedArgs = {
    header: DeskHeaderArgs;
    customer: Address;
    side: SideArgs;
    tokens: number | bigint;
    q: number | bigint;
    asset: number | bigint;
    price: number | bigint;
    cash: number | bigint;
};
declare type DeskWithdrawn = {
    header: DeskHeader;
    tokens: bigint;
    cash: bigint;
};
declare type DeskWithdrawnArgs = {
    header: DeskHeaderArgs;
    tokens: number | bigint;
    cash: number | bigint;
};
declare type EventOf<All extends Events> = {
    [Name in keyof All]: {
        name: Name;
    } & ReturnType<ReturnType<All[Name]["decoder"]>["decode"]>;
}[keyof All];
declare const EVENTS: {
    readonly DeskClosed: {
        readonly discriminator: readonly [
            251,
            30,
            66,
            204,
            221,
            164,
            0,
            118
        ];
        readonly decoder: typeof types.getDeskClosedDecoder;
    };
    readonly DeskFunded: {
        readonly discriminator: readonly [
            240,
            115,
            143,
            165,
            54,
            187,
            105,
            225
        ];
        readonly decoder: typeof types.getDeskFundedDecoder;
    };
    readonly DeskOpened: {
        readonly discriminator: readonly [
            92,
            209,
            198,
            167,
            123,
            179,
            70,
            54
        ];
        readonly decoder: typeof types.getDeskOpenedDecoder;
    };
    readonly DeskPriced: {
        readonly discriminator: readonly [
            173,
            65,
            53,
            104,
            140,
            120,
            193,
            26
        ];
        readonly decoder: typeof types.getDeskPricedDecoder;
    };
    readonly DeskSet: {
        readonly discriminator: readonly [
            48,
            117,
            35,
            177,
            182,
            72,
            111,
            240
        ];
        readonly decoder: typeof types.getDeskSetDecoder;
    };
    readonly DeskTraded: {
        readonly discriminator: readonly [
            52,
            221,
            56,
            48,
            189,
            209,
            184,
            224
        ];
        readonly decoder: typeof types.getDeskTradedDecoder;
    };
    readonly DeskWithdrawn: {
        readonly discriminator: readonly [
            154,
            20,
            33,
            143,
            2,
            186,
            245,
            223
        ];
        readonly decoder: typeof types.getDeskWithdrawnDecoder;
    };
};
declare type Events = Record<string, {
    discriminator: readonly number[];
    decoder: () => Decoder<object>;
}>;
export declare function explainDeskRefusal(logs: readonly string[], program: string): string | null;
declare function fetchAllConfig(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Config_2>[]>;
declare function fetchAllDesk(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Desk_2>[]>;
declare function fetchAllMaybeConfig(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Config_2>[]>;
declare function fetchAllMaybeDesk(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Desk_2>[]>;
declare function fetchAllMaybeReceipt(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Receipt>[]>;
declare function fetchAllMaybeRequest(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<MaybeAccount<Request_2>[]>;
declare function fetchAllReceipt(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Receipt>[]>;
declare function fetchAllRequest(rpc: Parameters<typeof fetchEncodedAccounts>[0], addresses: Array<Address>, config?: FetchAccountsConfig): Promise<Account<Request_2>[]>;
export declare function fetchCashBalance(rpc: FrsRpc, cash: Cash, owner: Address): Promise<bigint>;
declare function fetchConfig<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Config_2, TAddress>>;
export declare function fetchDesk(rpc: FrsRpc, address: Address, deployment?: {
    program?: Address;
    frsProgram?: Address;
}): Promise<Desk>;
declare function fetchDesk_2<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Desk_2, TAddress>>;
export declare function fetchDesks(rpc: FrsRpc, token: Token, { owner, program, }?: {
    owner?: Address;
    program?: Address;
}): Promise<Desk[]>;
declare function fetchMaybeConfig<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Config_2, TAddress>>;
declare function fetchMaybeDesk<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Desk_2, TAddress>>;
declare function fetchMaybeReceipt<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Receipt, TAddress>>;
declare function fetchMaybeRequest<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<MaybeAccount<Request_2, TAddress>>;
declare function fetchReceipt<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Receipt, TAddress>>;
declare function fetchRequest<TAddress extends string = string>(rpc: Parameters<typeof fetchEncodedAccount>[0], address: Address<TAddress>, config?: FetchAccountConfig): Promise<Account<Request_2, TAddress>>;
declare const FINISH_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
declare type FinishRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type FinishRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type FinishRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type FinishRecoveryInstructionDataArgs = {};
export declare function formatCash(amount: bigint, cash: Pick<Cash, "decimals">): string;
declare namespace frs {
    export { getConfigDiscriminatorBytes, getConfigEncoder_2 as getConfigEncoder, getConfigDecoder_2 as getConfigDecoder, getConfigCodec_2 as getConfigCodec, decodeConfig, fetchConfig, fetchMaybeConfig, fetchAllConfig, fetchAllMaybeConfig, getConfigSize, CONFIG_DISCRIMINATOR, Config_2 as Config, ConfigArgs_2 as ConfigArgs, getReceiptDiscriminatorBytes, getReceiptEncoder, getReceiptDecoder, getReceiptCodec, decodeReceipt, fetchReceipt, fetchMaybeReceipt, fetchAllReceipt, fetchAllMaybeReceipt, getReceiptSize, RECEIPT_DISCRIMINATOR, Receipt, ReceiptArgs, getRequestDiscriminatorBytes, getRequestEncoder, getRequestDecoder, getRequestCodec, decodeRequest, fetchRequest, fetchMaybeRequest, fetchAllRequest, fetchAllMaybeRequest, getRequestSize, REQUEST_DISCRIMINATOR, Request_2 as Request, RequestArgs, getFrsErrorMessage, isFrsError, FRS_ERROR__NOT_ADMIN, FRS_ERROR__NOT_ISSUER, FRS_ERROR__NOT_ATTESTOR, FRS_ERROR__NOT_GUARDIAN, FRS_ERROR__NOT_ADMIN_OR_GUARDIAN, FRS_ERROR__NOT_HOLDER, FRS_ERROR__NOT_PROPOSED_ADMIN, FRS_ERROR__NOT_MINT_AUTHORITY, FRS_ERROR__WRONG_MINT, FRS_ERROR__WRONG_COLLECTOR, FRS_ERROR__WRONG_TOKEN_MINT, FRS_ERROR__WRONG_TOKEN_OWNER, FRS_ERROR__WRONG_BENEFICIARY, FRS_ERROR__WRONG_REQUEST, FRS_ERROR__WRONG_ESCROW, FRS_ERROR__WRONG_RENT_PAYER, FRS_ERROR__WRONG_REFUND_ACCOUNT, FRS_ERROR__COLLECTOR_AS_RECIPIENT, FRS_ERROR__ALREADY_INITIALIZED, FRS_ERROR__NOT_TOKEN2022_MINT, FRS_ERROR__WRONG_DECIMALS, FRS_ERROR__TRANSFER_FEE_EXTENSION, FRS_ERROR__INTEREST_BEARING_EXTENSION, FRS_ERROR__SCALED_UI_AMOUNT_EXTENSION, FRS_ERROR__NON_TRANSFERABLE_EXTENSION, FRS_ERROR__CLOSE_AUTHORITY_EXTENSION, FRS_ERROR__CONFIDENTIAL_MINT_BURN_EXTENSION, FRS_ERROR__PERMISSIONED_BURN_EXTENSION, FRS_ERROR__UNKNOWN_EXTENSION, FRS_ERROR__RATE_CAP_TOO_HIGH, FRS_ERROR__NOTICE_OUT_OF_RANGE, FRS_ERROR__RATE_ABOVE_CAP, FRS_ERROR__NOTICE_TOO_SHORT, FRS_ERROR__NOT_MIDNIGHT, FRS_ERROR__NO_RATE_CHANGE, FRS_ERROR__TIME_OUT_OF_RANGE, FRS_ERROR__ZERO_AMOUNT, FRS_ERROR__VAULT_FULL, FRS_ERROR__EXCEEDS_SUPPLY, FRS_ERROR__EXCEEDS_SURPLUS, FRS_ERROR__INSUFFICIENT_TOKENS, FRS_ERROR__NOTHING_TO_COLLECT, FRS_ERROR__MINT_PAUSED, FRS_ERROR__ACCOUNT_FROZEN, FRS_ERROR__PAUSED, FRS_ERROR__DUPLICATE_ORDER, FRS_ERROR__DEADLINE_PASSED, FRS_ERROR__TOO_MANY_TOKENS, FRS_ERROR__TOO_LITTLE_ASSET, FRS_ERROR__ISSUE_CAP_EXCEEDED, FRS_ERROR__NO_ATTESTATION, FRS_ERROR__STALE_ATTESTATION, FRS_ERROR__NOT_COVERED, FRS_ERROR__COUNT_IN_FUTURE, FRS_ERROR__COUNT_SUPERSEDED, FRS_ERROR__UNKNOWN_REMOVALS, FRS_ERROR__INVALID_URI, FRS_ERROR__REQUEST_EXISTS, FRS_ERROR__REQUEST_CHANGED, FRS_ERROR__BELOW_HOLDER_MINIMUM, FRS_ERROR__ESCROW_SHORT, FRS_ERROR__ATTESTOR_IS_ISSUER, FRS_ERROR__UNUSABLE_KEY, FRS_ERROR__NO_PENDING_CHANGE, FRS_ERROR__NOTICE_NOT_OVER, FRS_ERROR__GUARDIAN_CANNOT_VETO, FRS_ERROR__ALREADY_PAUSED, FRS_ERROR__NOT_PAUSED, FRS_ERROR__BROKEN_INVARIANT, FRS_ERROR__OVERFLOW, FRS_ERROR__INVALID_DENOMINATION, FRS_ERROR__NOT_HEIR, FRS_ERROR__NOT_NEW_ADMIN, FRS_ERROR__NOT_ADMIN_GUARDIAN_OR_HEIR, FRS_ERROR__HEIR_IS_GUARDIAN, FRS_ERROR__ALREADY_ADMIN, FRS_ERROR__RECOVERY_UNDER_WAY, FRS_ERROR__NO_RECOVERY, FRS_ERROR__OTHER_RECOVERY, FRS_ERROR__RECOVERY_SECONDED, FRS_ERROR__RECOVERY_NOT_READY, FRS_ERROR__CHANGE_IS_DUE, FRS_ERROR__LESS_THAN_REQUESTED, FRS_ERROR__MORE_THAN_ESCROWED, FrsError, getApplyChangeDiscriminatorBytes, getApplyChangeInstructionDataEncoder, getApplyChangeInstructionDataDecoder, getApplyChangeInstructionDataCodec, getApplyChangeInstruction, parseApplyChangeInstruction, APPLY_CHANGE_DISCRIMINATOR, ApplyChangeInstruction, ApplyChangeInstructionData, ApplyChangeInstructionDataArgs, ApplyChangeInput, ParsedApplyChangeInstruction, getApplyHeirDiscriminatorBytes, getApplyHeirInstructionDataEncoder, getApplyHeirInstructionDataDecoder, getApplyHeirInstructionDataCodec, getApplyHeirInstruction, parseApplyHeirInstruction, APPLY_HEIR_DISCRIMINATOR, ApplyHeirInstruction, ApplyHeirInstructionData, ApplyHeirInstructionDataArgs, ApplyHeirInput, ParsedApplyHeirInstruction, getAttestDiscriminatorBytes, getAttestInstructionDataEncoder, getAttestInstructionDataDecoder, getAttestInstructionDataCodec, getAttestInstruction, parseAttestInstruction, ATTEST_DISCRIMINATOR, AttestInstruction, AttestInstructionData, AttestInstructionDataArgs, AttestInput, ParsedAttestInstruction, getCancelChangeDiscriminatorBytes, getCancelChangeInstructionDataEncoder, getCancelChangeInstructionDataDecoder, getCancelChangeInstructionDataCodec, getCancelChangeInstruction, parseCancelChangeInstruction, CANCEL_CHANGE_DISCRIMINATOR, CancelChangeInstruction, CancelChangeInstructionData, CancelChangeInstructionDataArgs, CancelChangeInput, ParsedCancelChangeInstruction, getCancelHeirDiscriminatorBytes, getCancelHeirInstructionDataEncoder, getCancelHeirInstructionDataDecoder, getCancelHeirInstructionDataCodec, getCancelHeirInstruction, parseCancelHeirInstruction, CANCEL_HEIR_DISCRIMINATOR, CancelHeirInstruction, CancelHeirInstructionData, CancelHeirInstructionDataArgs, CancelHeirInput, ParsedCancelHeirInstruction, getCancelRateDiscriminatorBytes, getCancelRateInstructionDataEncoder, getCancelRateInstructionDataDecoder, getCancelRateInstructionDataCodec, getCancelRateInstruction, parseCancelRateInstruction, CANCEL_RATE_DISCRIMINATOR, CancelRateInstruction, CancelRateInstructionData, CancelRateInstructionDataArgs, CancelRateInput, ParsedCancelRateInstruction, getCancelRecoveryDiscriminatorBytes, getCancelRecoveryInstructionDataEncoder, getCancelRecoveryInstructionDataDecoder, getCancelRecoveryInstructionDataCodec, getCancelRecoveryInstruction, parseCancelRecoveryInstruction, CANCEL_RECOVERY_DISCRIMINATOR, CancelRecoveryInstruction, CancelRecoveryInstructionData, CancelRecoveryInstructionDataArgs, CancelRecoveryInput, ParsedCancelRecoveryInstruction, getCancelRequestDiscriminatorBytes, getCancelRequestInstructionDataEncoder, getCancelRequestInstructionDataDecoder, getCancelRequestInstructionDataCodec, getCancelRequestInstruction, parseCancelRequestInstruction, CANCEL_REQUEST_DISCRIMINATOR, CancelRequestInstruction, CancelRequestInstructionData, CancelRequestInstructionDataArgs, CancelRequestInput, ParsedCancelRequestInstruction, getCollectCarryDiscriminatorBytes, getCollectCarryInstructionDataEncoder, getCollectCarryInstructionDataDecoder, getCollectCarryInstructionDataCodec, getCollectCarryInstruction, parseCollectCarryInstruction, COLLECT_CARRY_DISCRIMINATOR, CollectCarryInstruction, CollectCarryInstructionData, CollectCarryInstructionDataArgs, CollectCarryInput, ParsedCollectCarryInstruction, getFinishRecoveryDiscriminatorBytes, getFinishRecoveryInstructionDataEncoder, getFinishRecoveryInstructionDataDecoder, getFinishRecoveryInstructionDataCodec, getFinishRecoveryInstruction, parseFinishRecoveryInstruction, FINISH_RECOVERY_DISCRIMINATOR, FinishRecoveryInstruction, FinishRecoveryInstructionData, FinishRecoveryInstructionDataArgs, FinishRecoveryInput, ParsedFinishRecoveryInstruction, getFulfilAssetDiscriminatorBytes, getFulfilAssetInstructionDataEncoder, getFulfilAssetInstructionDataDecoder, getFulfilAssetInstructionDataCodec, getFulfilAssetInstruction, parseFulfilAssetInstruction, FULFIL_ASSET_DISCRIMINATOR, FulfilAssetInstruction, FulfilAssetInstructionData, FulfilAssetInstructionDataArgs, FulfilAssetInput, ParsedFulfilAssetInstruction, getFulfilRequestDiscriminatorBytes, getFulfilRequestInstructionDataEncoder, getFulfilRequestInstructionDataDecoder, getFulfilRequestInstructionDataCodec, getFulfilRequestInstruction, parseFulfilRequestInstruction, FULFIL_REQUEST_DISCRIMINATOR, FulfilRequestInstruction, FulfilRequestInstructionData, FulfilRequestInstructionDataArgs, FulfilRequestInput, ParsedFulfilRequestInstruction, getInitializeDiscriminatorBytes, getInitializeInstructionDataEncoder, getInitializeInstructionDataDecoder, getInitializeInstructionDataCodec, getInitializeInstructionAsync, getInitializeInstruction, parseInitializeInstruction, INITIALIZE_DISCRIMINATOR, InitializeInstruction, InitializeInstructionData, InitializeInstructionDataArgs, InitializeAsyncInput, InitializeInput, ParsedInitializeInstruction, getInitializeDenominatedDiscriminatorBytes, getInitializeDenominatedInstructionDataEncoder, getInitializeDenominatedInstructionDataDecoder, getInitializeDenominatedInstructionDataCodec, getInitializeDenominatedInstructionAsync, getInitializeDenominatedInstruction, parseInitializeDenominatedInstruction, INITIALIZE_DENOMINATED_DISCRIMINATOR, InitializeDenominatedInstruction, InitializeDenominatedInstructionData, InitializeDenominatedInstructionDataArgs, InitializeDenominatedAsyncInput, InitializeDenominatedInput, ParsedInitializeDenominatedInstruction, getInitializeWithHeirDiscriminatorBytes, getInitializeWithHeirInstructionDataEncoder, getInitializeWithHeirInstructionDataDecoder, getInitializeWithHeirInstructionDataCodec, getInitializeWithHeirInstructionAsync, getInitializeWithHeirInstruction, parseInitializeWithHeirInstruction, INITIALIZE_WITH_HEIR_DISCRIMINATOR, InitializeWithHeirInstruction, InitializeWithHeirInstructionData, InitializeWithHeirInstructionDataArgs, InitializeWithHeirAsyncInput, InitializeWithHeirInput, ParsedInitializeWithHeirInstruction, getIssueDiscriminatorBytes, getIssueInstructionDataEncoder, getIssueInstructionDataDecoder, getIssueInstructionDataCodec, getIssueInstruction, parseIssueInstruction, ISSUE_DISCRIMINATOR, IssueInstruction, IssueInstructionData, IssueInstructionDataArgs, IssueInput, ParsedIssueInstruction, getPauseDiscriminatorBytes, getPauseInstructionDataEncoder, getPauseInstructionDataDecoder, getPauseInstructionDataCodec, getPauseInstruction, parsePauseInstruction, PAUSE_DISCRIMINATOR, PauseInstruction, PauseInstructionData, PauseInstructionDataArgs, PauseInput, ParsedPauseInstruction, getProposeChangeDiscriminatorBytes, getProposeChangeInstructionDataEncoder, getProposeChangeInstructionDataDecoder, getProposeChangeInstructionDataCodec, getProposeChangeInstruction, parseProposeChangeInstruction, PROPOSE_CHANGE_DISCRIMINATOR, ProposeChangeInstruction, ProposeChangeInstructionData, ProposeChangeInstructionDataArgs, ProposeChangeInput, ParsedProposeChangeInstruction, getProposeHeirDiscriminatorBytes, getProposeHeirInstructionDataEncoder, getProposeHeirInstructionDataDecoder, getProposeHeirInstructionDataCodec, getProposeHeirInstruction, parseProposeHeirInstruction, PROPOSE_HEIR_DISCRIMINATOR, ProposeHeirInstruction, ProposeHeirInstructionData, ProposeHeirInstructionDataArgs, ProposeHeirInput, ParsedProposeHeirInstruction, getQuoteDiscriminatorBytes, getQuoteInstructionDataEncoder, getQuoteInstructionDataDecoder, getQuoteInstructionDataCodec, getQuoteInstruction, parseQuoteInstruction, QUOTE_DISCRIMINATOR, QuoteInstruction, QuoteInstructionData, QuoteInstructionDataArgs, QuoteInput, ParsedQuoteInstruction, getReconcileDiscriminatorBytes, getReconcileInstructionDataEncoder, getReconcileInstructionDataDecoder, getReconcileInstructionDataCodec, getReconcileInstruction, parseReconcileInstruction, RECONCILE_DISCRIMINATOR, ReconcileInstruction, ReconcileInstructionData, ReconcileInstructionDataArgs, ReconcileInput, ParsedReconcileInstruction, getRedeemAssetDiscriminatorBytes, getRedeemAssetInstructionDataEncoder, getRedeemAssetInstructionDataDecoder, getRedeemAssetInstructionDataCodec, getRedeemAssetInstruction, parseRedeemAssetInstruction, REDEEM_ASSET_DISCRIMINATOR, RedeemAssetInstruction, RedeemAssetInstructionData, RedeemAssetInstructionDataArgs, RedeemAssetInput, ParsedRedeemAssetInstruction, getRedeemTokensDiscriminatorBytes, getRedeemTokensInstructionDataEncoder, getRedeemTokensInstructionDataDecoder, getRedeemTokensInstructionDataCodec, getRedeemTokensInstruction, parseRedeemTokensInstruction, REDEEM_TOKENS_DISCRIMINATOR, RedeemTokensInstruction, RedeemTokensInstructionData, RedeemTokensInstructionDataArgs, RedeemTokensInput, ParsedRedeemTokensInstruction, getRejectRequestDiscriminatorBytes, getRejectRequestInstructionDataEncoder, getRejectRequestInstructionDataDecoder, getRejectRequestInstructionDataCodec, getRejectRequestInstruction, parseRejectRequestInstruction, REJECT_REQUEST_DISCRIMINATOR, RejectRequestInstruction, RejectRequestInstructionData, RejectRequestInstructionDataArgs, RejectRequestInput, ParsedRejectRequestInstruction, getReleaseSurplusDiscriminatorBytes, getReleaseSurplusInstructionDataEncoder, getReleaseSurplusInstructionDataDecoder, getReleaseSurplusInstructionDataCodec, getReleaseSurplusInstruction, parseReleaseSurplusInstruction, RELEASE_SURPLUS_DISCRIMINATOR, ReleaseSurplusInstruction, ReleaseSurplusInstructionData, ReleaseSurplusInstructionDataArgs, ReleaseSurplusInput, ParsedReleaseSurplusInstruction, getRequestAssetDiscriminatorBytes, getRequestAssetInstructionDataEncoder, getRequestAssetInstructionDataDecoder, getRequestAssetInstructionDataCodec, getRequestAssetInstructionAsync, getRequestAssetInstruction, parseRequestAssetInstruction, REQUEST_ASSET_DISCRIMINATOR, RequestAssetInstruction, RequestAssetInstructionData, RequestAssetInstructionDataArgs, RequestAssetAsyncInput, RequestAssetInput, ParsedRequestAssetInstruction, getRequestRedemptionDiscriminatorBytes, getRequestRedemptionInstructionDataEncoder, getRequestRedemptionInstructionDataDecoder, getRequestRedemptionInstructionDataCodec, getRequestRedemptionInstructionAsync, getRequestRedemptionInstruction, parseRequestRedemptionInstruction, REQUEST_REDEMPTION_DISCRIMINATOR, RequestRedemptionInstruction, RequestRedemptionInstructionData, RequestRedemptionInstructionDataArgs, RequestRedemptionAsyncInput, RequestRedemptionInput, ParsedRequestRedemptionInstruction, getScheduleRateDiscriminatorBytes, getScheduleRateInstructionDataEncoder, getScheduleRateInstructionDataDecoder, getScheduleRateInstructionDataCodec, getScheduleRateInstruction, parseScheduleRateInstruction, SCHEDULE_RATE_DISCRIMINATOR, ScheduleRateInstruction, ScheduleRateInstructionData, ScheduleRateInstructionDataArgs, ScheduleRateInput, ParsedScheduleRateInstruction, getSecondRecoveryDiscriminatorBytes, getSecondRecoveryInstructionDataEncoder, getSecondRecoveryInstructionDataDecoder, getSecondRecoveryInstructionDataCodec, getSecondRecoveryInstruction, parseSecondRecoveryInstruction, SECOND_RECOVERY_DISCRIMINATOR, SecondRecoveryInstruction, SecondRecoveryInstructionData, SecondRecoveryInstructionDataArgs, SecondRecoveryInput, ParsedSecondRecoveryInstruction, getStartRecoveryDiscriminatorBytes, getStartRecoveryInstructionDataEncoder, getStartRecoveryInstructionDataDecoder, getStartRecoveryInstructionDataCodec, getStartRecoveryInstruction, parseStartRecoveryInstruction, START_RECOVERY_DISCRIMINATOR, StartRecoveryInstruction, StartRecoveryInstructionData, StartRecoveryInstructionDataArgs, StartRecoveryInput, ParsedStartRecoveryInstruction, getUnpauseDiscriminatorBytes, getUnpauseInstructionDataEncoder, getUnpauseInstructionDataDecoder, getUnpauseInstructionDataCodec, getUnpauseInstruction, parseUnpauseInstruction, UNPAUSE_DISCRIMINATOR, UnpauseInstruction, UnpauseInstructionData, UnpauseInstructionDataArgs, UnpauseInput, ParsedUnpauseInstruction, identifyFrsAccount, identifyFrsInstruction, parseFrsInstruction, frsProgram, FRS_PROGRAM_ADDRESS, FrsAccount, FrsInstruction, ParsedFrsInstruction, FrsPlugin, FrsPluginAccounts, FrsPluginInstructions, FrsPluginRequirements, getAssetFulfilledEncoder, getAssetFulfilledDecoder, getAssetFulfilledCodec, AssetFulfilled, AssetFulfilledArgs, getAssetRequestedEncoder, getAssetRequestedDecoder, getAssetRequestedCodec, AssetRequested, AssetRequestedArgs, getAttestationEncoder_2 as getAttestationEncoder, getAttestationDecoder_2 as getAttestationDecoder, getAttestationCodec_2 as getAttestationCodec, Attestation_2 as Attestation, AttestationArgs_2 as AttestationArgs, getAttestedEncoder, getAttestedDecoder, getAttestedCodec, Attested, AttestedArgs, getBooksEncoder, getBooksDecoder, getBooksCodec, Books, BooksArgs, getCarryCollectedEncoder, getCarryCollectedDecoder, getCarryCollectedCodec, CarryCollected, CarryCollectedArgs, getChangeEncoder, getChangeDecoder, getChangeCodec, change, isChange, Change, ChangeArgs, getChangeAppliedEncoder, getChangeAppliedDecoder, getChangeAppliedCodec, ChangeApplied, ChangeAppliedArgs, getChangeCancelledEncoder, getChangeCancelledDecoder, getChangeCancelledCodec, ChangeCancelled, ChangeCancelledArgs, getChangeProposedEncoder, getChangeProposedDecoder, getChangeProposedCodec, ChangeProposed, ChangeProposedArgs, getDenominationEncoder, getDenominationDecoder, getDenominationCodec, Denomination, DenominationArgs, getHeaderEncoder, getHeaderDecoder, getHeaderCodec, Header, HeaderArgs, getHeirAppliedEncoder, getHeirAppliedDecoder, getHeirAppliedCodec, HeirApplied, HeirAppliedArgs, getHeirCancelledEncoder, getHeirCancelledDecoder, getHeirCancelledCodec, HeirCancelled, HeirCancelledArgs, getHeirNamedEncoder, getHeirNamedDecoder, getHeirNamedCodec, HeirNamed, HeirNamedArgs, getHeirProposedEncoder, getHeirProposedDecoder, getHeirProposedCodec, HeirProposed, HeirProposedArgs, getInitializedEncoder, getInitializedDecoder, getInitializedCodec, Initialized, InitializedArgs, getIntervalEncoder, getIntervalDecoder, getIntervalCodec, Interval, IntervalArgs, getIssuedEncoder, getIssuedDecoder, getIssuedCodec, Issued, IssuedArgs, getLimitEncoder_2 as getLimitEncoder, getLimitDecoder_2 as getLimitDecoder, getLimitCodec_2 as getLimitCodec, Limit_2 as Limit, LimitArgs_2 as LimitArgs, getNextChangeEncoder, getNextChangeDecoder, getNextChangeCodec, NextChange, NextChangeArgs, getOrderEncoder, getOrderDecoder, getOrderCodec, Order, OrderArgs, getOrderKindEncoder, getOrderKindDecoder, getOrderKindCodec, OrderKind, OrderKindArgs, getPauseSetEncoder, getPauseSetDecoder, getPauseSetCodec, PauseSet, PauseSetArgs, getQuoteEncoder, getQuoteDecoder, getQuoteCodec, Quote, QuoteArgs, getRateCancelledEncoder, getRateCancelledDecoder, getRateCancelledCodec, RateCancelled, RateCancelledArgs, getRateScheduledEncoder, getRateScheduledDecoder, getRateScheduledCodec, RateScheduled, RateScheduledArgs, getReconciledEncoder, getReconciledDecoder, getReconciledCodec, Reconciled, ReconciledArgs, getRecoveryCancelledEncoder, getRecoveryCancelledDecoder, getRecoveryCancelledCodec, RecoveryCancelled, RecoveryCancelledArgs, getRecoveryFinishedEncoder, getRecoveryFinishedDecoder, getRecoveryFinishedCodec, RecoveryFinished, RecoveryFinishedArgs, getRecoverySecondedEncoder, getRecoverySecondedDecoder, getRecoverySecondedCodec, RecoverySeconded, RecoverySecondedArgs, getRecoveryStartedEncoder, getRecoveryStartedDecoder, getRecoveryStartedCodec, RecoveryStarted, RecoveryStartedArgs, getRedeemedEncoder, getRedeemedDecoder, getRedeemedCodec, Redeemed, RedeemedArgs, getRedemptionRequestedEncoder, getRedemptionRequestedDecoder, getRedemptionRequestedCodec, RedemptionRequested, RedemptionRequestedArgs, getReportEncoder, getReportDecoder, getReportCodec, Report_2 as Report, ReportArgs, getRequestFulfilledEncoder, getRequestFulfilledDecoder, getRequestFulfilledCodec, RequestFulfilled, RequestFulfilledArgs, getRequestReturnedEncoder, getRequestReturnedDecoder, getRequestReturnedCodec, RequestReturned, RequestReturnedArgs, getRoleEncoder_2 as getRoleEncoder, getRoleDecoder_2 as getRoleDecoder, getRoleCodec_2 as getRoleCodec, Role_2 as Role, RoleArgs_2 as RoleArgs, getRolloverEncoder, getRolloverDecoder, getRolloverCodec, Rollover, RolloverArgs, getSettingEncoder, getSettingDecoder, getSettingCodec, Setting, SettingArgs, getSettlementEncoder, getSettlementDecoder, getSettlementCodec, Settlement, SettlementArgs, getSurplusReleasedEncoder, getSurplusReleasedDecoder, getSurplusReleasedCodec, SurplusReleased, SurplusReleasedArgs, getTermsEncoder, getTermsDecoder, getTermsCodec, Terms, TermsArgs, getTotalEncoder_2 as getTotalEncoder, getTotalDecoder_2 as getTotalDecoder, getTotalCodec_2 as getTotalCodec, Total_2 as Total, TotalArgs_2 as TotalArgs };
}
declare const FRS_DESK_ERROR__ACCOUNT_FROZEN = 6023;
declare const FRS_DESK_ERROR__ASK_BELOW_FLOOR = 6007;
declare const FRS_DESK_ERROR__BID_ABOVE_ASK = 6009;
declare const FRS_DESK_ERROR__BID_ABOVE_CEILING = 6008;
declare const FRS_DESK_ERROR__CASH_IS_TOKEN = 6005;
declare const FRS_DESK_ERROR__CASH_NOT_MINT = 6004;
declare const FRS_DESK_ERROR__CASH_TOO_FINE = 6006;
declare const FRS_DESK_ERROR__COUNT_SHORT = 6014;
declare const FRS_DESK_ERROR__CPI_GUARD_ON = 6024;
declare const FRS_DESK_ERROR__DAILY_LIMIT_EXCEEDED = 6018;
declare const FRS_DESK_ERROR__DEADLINE_PASSED = 6015;
declare const FRS_DESK_ERROR__INSUFFICIENT_FUNDS = 6019;
declare const FRS_DESK_ERROR__INSUFFICIENT_STOCK = 6020;
declare const FRS_DESK_ERROR__MINT_PAUSED = 6021;
declare const FRS_DESK_ERROR__NO_ASK = 6011;
declare const FRS_DESK_ERROR__NO_BID = 6012;
declare const FRS_DESK_ERROR__NOT_OWNER = 6000;
declare const FRS_DESK_ERROR__NOT_PRICER = 6001;
declare const FRS_DESK_ERROR__OVERFLOW = 6026;
declare const FRS_DESK_ERROR__PAST_BOUND = 6017;
declare const FRS_DESK_ERROR__QUOTE_EXPIRED = 6010;
declare const FRS_DESK_ERROR__RECEIVED_LESS = 6025;
declare const FRS_DESK_ERROR__TOKEN_PAUSED = 6013;
declare const FRS_DESK_ERROR__VAULT_FROZEN = 6022;
declare const FRS_DESK_ERROR__WRONG_ACCOUNT = 6002;
declare const FRS_DESK_ERROR__WRONG_TOKEN_ACCOUNT = 6003;
declare const FRS_DESK_ERROR__ZERO_AMOUNT = 6016;
export declare const FRS_DESK_PROGRAM_ADDRESS: Address<"FRSDesk111111111111111111111111111111111111">;
declare const FRS_ERROR__ACCOUNT_FROZEN = 6043;
declare const FRS_ERROR__ALREADY_ADMIN = 6075;
declare const FRS_ERROR__ALREADY_INITIALIZED = 6018;
declare const FRS_ERROR__ALREADY_PAUSED = 6066;
declare const FRS_ERROR__ATTESTOR_IS_ISSUER = 6061;
declare const FRS_ERROR__BELOW_HOLDER_MINIMUM = 6059;
declare const FRS_ERROR__BROKEN_INVARIANT = 6068;
declare const FRS_ERROR__CHANGE_IS_DUE = 6081;
declare const FRS_ERROR__CLOSE_AUTHORITY_EXTENSION = 6025;
declare const FRS_ERROR__COLLECTOR_AS_RECIPIENT = 6017;
declare const FRS_ERROR__CONFIDENTIAL_MINT_BURN_EXTENSION = 6026;
declare const FRS_ERROR__COUNT_IN_FUTURE = 6053;
declare const FRS_ERROR__COUNT_SUPERSEDED = 6054;
declare const FRS_ERROR__DEADLINE_PASSED = 6046;
declare const FRS_ERROR__DUPLICATE_ORDER = 6045;
declare const FRS_ERROR__ESCROW_SHORT = 6060;
declare const FRS_ERROR__EXCEEDS_SUPPLY = 6038;
declare const FRS_ERROR__EXCEEDS_SURPLUS = 6039;
declare const FRS_ERROR__GUARDIAN_CANNOT_VETO = 6065;
declare const FRS_ERROR__HEIR_IS_GUARDIAN = 6074;
declare const FRS_ERROR__INSUFFICIENT_TOKENS = 6040;
declare const FRS_ERROR__INTEREST_BEARING_EXTENSION = 6022;
declare const FRS_ERROR__INVALID_DENOMINATION = 6070;
declare const FRS_ERROR__INVALID_URI = 6056;
declare const FRS_ERROR__ISSUE_CAP_EXCEEDED = 6049;
declare const FRS_ERROR__LESS_THAN_REQUESTED = 6082;
declare const FRS_ERROR__MINT_PAUSED = 6042;
declare const FRS_ERROR__MORE_THAN_ESCROWED = 6083;
declare const FRS_ERROR__NO_ATTESTATION = 6050;
declare const FRS_ERROR__NO_PENDING_CHANGE = 6063;
declare const FRS_ERROR__NO_RATE_CHANGE = 6034;
declare const FRS_ERROR__NO_RECOVERY = 6077;
declare const FRS_ERROR__NON_TRANSFERABLE_EXTENSION = 6024;
declare const FRS_ERROR__NOT_ADMIN = 6000;
declare const FRS_ERROR__NOT_ADMIN_GUARDIAN_OR_HEIR = 6073;
declare const FRS_ERROR__NOT_ADMIN_OR_GUARDIAN = 6004;
declare const FRS_ERROR__NOT_ATTESTOR = 6002;
declare const FRS_ERROR__NOT_COVERED = 6052;
declare const FRS_ERROR__NOT_GUARDIAN = 6003;
declare const FRS_ERROR__NOT_HEIR = 6071;
declare const FRS_ERROR__NOT_HOLDER = 6005;
declare const FRS_ERROR__NOT_ISSUER = 6001;
declare const FRS_ERROR__NOT_MIDNIGHT = 6033;
declare const FRS_ERROR__NOT_MINT_AUTHORITY = 6007;
declare const FRS_ERROR__NOT_NEW_ADMIN = 6072;
declare const FRS_ERROR__NOT_PAUSED = 6067;
declare const FRS_ERROR__NOT_PROPOSED_ADMIN = 6006;
declare const FRS_ERROR__NOT_TOKEN2022_MINT = 6019;
declare const FRS_ERROR__NOTHING_TO_COLLECT = 6041;
declare const FRS_ERROR__NOTICE_NOT_OVER = 6064;
declare const FRS_ERROR__NOTICE_OUT_OF_RANGE = 6030;
declare const FRS_ERROR__NOTICE_TOO_SHORT = 6032;
declare const FRS_ERROR__OTHER_RECOVERY = 6078;
declare const FRS_ERROR__OVERFLOW = 6069;
declare const FRS_ERROR__PAUSED = 6044;
declare const FRS_ERROR__PERMISSIONED_BURN_EXTENSION = 6027;
declare const FRS_ERROR__RATE_ABOVE_CAP = 6031;
declare const FRS_ERROR__RATE_CAP_TOO_HIGH = 6029;
declare const FRS_ERROR__RECOVERY_NOT_READY = 6080;
declare const FRS_ERROR__RECOVERY_SECONDED = 6079;
declare const FRS_ERROR__RECOVERY_UNDER_WAY = 6076;
declare const FRS_ERROR__REQUEST_CHANGED = 6058;
declare const FRS_ERROR__REQUEST_EXISTS = 6057;
declare const FRS_ERROR__SCALED_UI_AMOUNT_EXTENSION = 6023;
declare const FRS_ERROR__STALE_ATTESTATION = 6051;
declare const FRS_ERROR__TIME_OUT_OF_RANGE = 6035;
declare const FRS_ERROR__TOO_LITTLE_ASSET = 6048;
declare const FRS_ERROR__TOO_MANY_TOKENS = 6047;
declare const FRS_ERROR__TRANSFER_FEE_EXTENSION = 6021;
declare const FRS_ERROR__UNKNOWN_EXTENSION = 6028;
declare const FRS_ERROR__UNKNOWN_REMOVALS = 6055;
declare const FRS_ERROR__UNUSABLE_KEY = 6062;
declare const FRS_ERROR__VAULT_FULL = 6037;
declare const FRS_ERROR__WRONG_BENEFICIARY = 6012;
declare const FRS_ERROR__WRONG_COLLECTOR = 6009;
declare const FRS_ERROR__WRONG_DECIMALS = 6020;
declare const FRS_ERROR__WRONG_ESCROW = 6014;
declare const FRS_ERROR__WRONG_MINT = 6008;
declare const FRS_ERROR__WRONG_REFUND_ACCOUNT = 6016;
declare const FRS_ERROR__WRONG_RENT_PAYER = 6015;
declare const FRS_ERROR__WRONG_REQUEST = 6013;
declare const FRS_ERROR__WRONG_TOKEN_MINT = 6010;
declare const FRS_ERROR__WRONG_TOKEN_OWNER = 6011;
declare const FRS_ERROR__ZERO_AMOUNT = 6036;
declare const FRS_PROGRAM_ADDRESS: Address<"FRS1111111111111111111111111111111111111111">;
declare enum FrsAccount {
    Config = 0,
    Receipt = 1,
    Request = 2
}
declare enum FrsDeskAccount {
    Desk = 0
}
declare type FrsDeskError = typeof FRS_DESK_ERROR__ACCOUNT_FROZEN | typeof FRS_DESK_ERROR__ASK_BELOW_FLOOR | typeof FRS_DESK_ERROR__BID_ABOVE_ASK | typeof FRS_DESK_ERROR__BID_ABOVE_CEILING | typeof FRS_DESK_ERROR__CASH_IS_TOKEN | typeof FRS_DESK_ERROR__CASH_NOT_MINT | typeof FRS_DESK_ERROR__CASH_TOO_FINE | typeof FRS_DESK_ERROR__COUNT_SHORT | typeof FRS_DESK_ERROR__CPI_GUARD_ON | typeof FRS_DESK_ERROR__DAILY_LIMIT_EXCEEDED | typeof FRS_DESK_ERROR__DEADLINE_PASSED | typeof FRS_DESK_ERROR__INSUFFICIENT_FUNDS | typeof FRS_DESK_ERROR__INSUFFICIENT_STOCK | typeof FRS_DESK_ERROR__MINT_PAUSED | typeof FRS_DESK_ERROR__NO_ASK | typeof FRS_DESK_ERROR__NO_BID | typeof FRS_DESK_ERROR__NOT_OWNER | typeof FRS_DESK_ERROR__NOT_PRICER | typeof FRS_DESK_ERROR__OVERFLOW | typeof FRS_DESK_ERROR__PAST_BOUND | typeof FRS_DESK_ERROR__QUOTE_EXPIRED | typeof FRS_DESK_ERROR__RECEIVED_LESS | typeof FRS_DESK_ERROR__TOKEN_PAUSED | typeof FRS_DESK_ERROR__VAULT_FROZEN | typeof FRS_DESK_ERROR__WRONG_ACCOUNT | typeof FRS_DESK_ERROR__WRONG_TOKEN_ACCOUNT | typeof FRS_DESK_ERROR__ZERO_AMOUNT;
declare enum FrsDeskInstruction {
    Buy = 0,
    Close = 1,
    Fund = 2,
    Open = 3,
    Price = 4,
    Sell = 5,
    Set = 6,
    Withdraw = 7
}
declare type FrsDeskPlugin = {
    accounts: FrsDeskPluginAccounts;
    instructions: FrsDeskPluginInstructions;
};
declare type FrsDeskPluginAccounts = {
    desk: ReturnType<typeof getDeskCodec> & SelfFetchFunctions<DeskArgs, Desk_2>;
};
declare type FrsDeskPluginInstructions = {
    buy: (input: BuyInput) => ReturnType<typeof getBuyInstruction> & SelfPlanAndSendFunctions;
    close: (input: CloseInput) => ReturnType<typeof getCloseInstruction> & SelfPlanAndSendFunctions;
    fund: (input: FundInput) => ReturnType<typeof getFundInstruction> & SelfPlanAndSendFunctions;
    open: (input: MakeOptional<OpenAsyncInput, "payer">) => ReturnType<typeof getOpenInstructionAsync> & SelfPlanAndSendFunctions;
    price: (input: PriceInput) => ReturnType<typeof getPriceInstruction> & SelfPlanAndSendFunctions;
    sell: (input: SellInput) => ReturnType<typeof getSellInstruction> & SelfPlanAndSendFunctions;
    set: (input: SetInput) => ReturnType<typeof getSetInstruction> & SelfPlanAndSendFunctions;
    withdraw: (input: WithdrawInput) => ReturnType<typeof getWithdrawInstruction> & SelfPlanAndSendFunctions;
};
declare type FrsDeskPluginRequirements = ClientWithRpc<GetAccountInfoApi & GetMultipleAccountsApi> & ClientWithPayer & ClientWithTransactionPlanning & ClientWithTransactionSending;
declare function frsDeskProgram(): <T extends FrsDeskPluginRequirements>(client: T) => {
    [K in keyof (Omit<T, "frsDesk"> & {
        frsDesk: FrsDeskPlugin;
    })]: (Omit<T, "frsDesk"> & {
        frsDesk: FrsDeskPlugin;
    })[K];
};
declare type FrsError = typeof FRS_ERROR__ACCOUNT_FROZEN | typeof FRS_ERROR__ALREADY_ADMIN | typeof FRS_ERROR__ALREADY_INITIALIZED | typeof FRS_ERROR__ALREADY_PAUSED | typeof FRS_ERROR__ATTESTOR_IS_ISSUER | typeof FRS_ERROR__BELOW_HOLDER_MINIMUM | typeof FRS_ERROR__BROKEN_INVARIANT | typeof FRS_ERROR__CHANGE_IS_DUE | typeof FRS_ERROR__CLOSE_AUTHORITY_EXTENSION | typeof FRS_ERROR__COLLECTOR_AS_RECIPIENT | typeof FRS_ERROR__CONFIDENTIAL_MINT_BURN_EXTENSION | typeof FRS_ERROR__COUNT_IN_FUTURE | typeof FRS_ERROR__COUNT_SUPERSEDED | typeof FRS_ERROR__DEADLINE_PASSED | typeof FRS_ERROR__DUPLICATE_ORDER | typeof FRS_ERROR__ESCROW_SHORT | typeof FRS_ERROR__EXCEEDS_SUPPLY | typeof FRS_ERROR__EXCEEDS_SURPLUS | typeof FRS_ERROR__GUARDIAN_CANNOT_VETO | typeof FRS_ERROR__HEIR_IS_GUARDIAN | typeof FRS_ERROR__INSUFFICIENT_TOKENS | typeof FRS_ERROR__INTEREST_BEARING_EXTENSION | typeof FRS_ERROR__INVALID_DENOMINATION | typeof FRS_ERROR__INVALID_URI | typeof FRS_ERROR__ISSUE_CAP_EXCEEDED | typeof FRS_ERROR__LESS_THAN_REQUESTED | typeof FRS_ERROR__MINT_PAUSED | typeof FRS_ERROR__MORE_THAN_ESCROWED | typeof FRS_ERROR__NO_ATTESTATION | typeof FRS_ERROR__NON_TRANSFERABLE_EXTENSION | typeof FRS_ERROR__NO_PENDING_CHANGE | typeof FRS_ERROR__NO_RATE_CHANGE | typeof FRS_ERROR__NO_RECOVERY | typeof FRS_ERROR__NOT_ADMIN | typeof FRS_ERROR__NOT_ADMIN_GUARDIAN_OR_HEIR | typeof FRS_ERROR__NOT_ADMIN_OR_GUARDIAN | typeof FRS_ERROR__NOT_ATTESTOR | typeof FRS_ERROR__NOT_COVERED | typeof FRS_ERROR__NOT_GUARDIAN | typeof FRS_ERROR__NOT_HEIR | typeof FRS_ERROR__NOTHING_TO_COLLECT | typeof FRS_ERROR__NOT_HOLDER | typeof FRS_ERROR__NOTICE_NOT_OVER | typeof FRS_ERROR__NOTICE_OUT_OF_RANGE | typeof FRS_ERROR__NOTICE_TOO_SHORT | typeof FRS_ERROR__NOT_ISSUER | typeof FRS_ERROR__NOT_MIDNIGHT | typeof FRS_ERROR__NOT_MINT_AUTHORITY | typeof FRS_ERROR__NOT_NEW_ADMIN | typeof FRS_ERROR__NOT_PAUSED | typeof FRS_ERROR__NOT_PROPOSED_ADMIN | typeof FRS_ERROR__NOT_TOKEN2022_MINT | typeof FRS_ERROR__OTHER_RECOVERY | typeof FRS_ERROR__OVERFLOW | typeof FRS_ERROR__PAUSED | typeof FRS_ERROR__PERMISSIONED_BURN_EXTENSION | typeof FRS_ERROR__RATE_ABOVE_CAP | typeof FRS_ERROR__RATE_CAP_TOO_HIGH | typeof FRS_ERROR__RECOVERY_NOT_READY | typeof FRS_ERROR__RECOVERY_SECONDED | typeof FRS_ERROR__RECOVERY_UNDER_WAY | typeof FRS_ERROR__REQUEST_CHANGED | typeof FRS_ERROR__REQUEST_EXISTS | typeof FRS_ERROR__SCALED_UI_AMOUNT_EXTENSION | typeof FRS_ERROR__STALE_ATTESTATION | typeof FRS_ERROR__TIME_OUT_OF_RANGE | typeof FRS_ERROR__TOO_LITTLE_ASSET | typeof FRS_ERROR__TOO_MANY_TOKENS | typeof FRS_ERROR__TRANSFER_FEE_EXTENSION | typeof FRS_ERROR__UNKNOWN_EXTENSION | typeof FRS_ERROR__UNKNOWN_REMOVALS | typeof FRS_ERROR__UNUSABLE_KEY | typeof FRS_ERROR__VAULT_FULL | typeof FRS_ERROR__WRONG_BENEFICIARY | typeof FRS_ERROR__WRONG_COLLECTOR | typeof FRS_ERROR__WRONG_DECIMALS | typeof FRS_ERROR__WRONG_ESCROW | typeof FRS_ERROR__WRONG_MINT | typeof FRS_ERROR__WRONG_REFUND_ACCOUNT | typeof FRS_ERROR__WRONG_RENT_PAYER | typeof FRS_ERROR__WRONG_REQUEST | typeof FRS_ERROR__WRONG_TOKEN_MINT | typeof FRS_ERROR__WRONG_TOKEN_OWNER | typeof FRS_ERROR__ZERO_AMOUNT;
declare enum FrsInstruction {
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
declare type FrsPlugin = {
    accounts: FrsPluginAccounts;
    instructions: FrsPluginInstructions;
};
declare type FrsPluginAccounts = {
    config: ReturnType<typeof getConfigCodec_2> & SelfFetchFunctions<ConfigArgs_2, Config_2>;
    receipt: ReturnType<typeof getReceiptCodec> & SelfFetchFunctions<ReceiptArgs, Receipt>;
    request: ReturnType<typeof getRequestCodec> & SelfFetchFunctions<RequestArgs, Request_2>;
};
declare type FrsPluginInstructions = {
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
    fulfilAsset?: (input: MakeOptional_2<FulfilAssetInput, "payer">) => ReturnType<typeof getFulfilAssetInstruction> & SelfPlanAndSendFunctions;
    fulfilRequest: (input: MakeOptional_2<FulfilRequestInput, "payer">) => ReturnType<typeof getFulfilRequestInstruction> & SelfPlanAndSendFunctions;
    initialize: (input: MakeOptional_2<InitializeAsyncInput, "payer">) => ReturnType<typeof getInitializeInstructionAsync> & SelfPlanAndSendFunctions;
    initializeDenominated?: (input: MakeOptional_2<InitializeDenominatedAsyncInput, "payer">) => ReturnType<typeof getInitializeDenominatedInstructionAsync> & SelfPlanAndSendFunctions;
    initializeWithHeir?: (input: MakeOptional_2<InitializeWithHeirAsyncInput, "payer">) => ReturnType<typeof getInitializeWithHeirInstructionAsync> & SelfPlanAndSendFunctions;
    issue: (input: MakeOptional_2<IssueInput, "payer">) => ReturnType<typeof getIssueInstruction> & SelfPlanAndSendFunctions;
    pause: (input: PauseInput) => ReturnType<typeof getPauseInstruction> & SelfPlanAndSendFunctions;
    proposeChange: (input: ProposeChangeInput) => ReturnType<typeof getProposeChangeInstruction> & SelfPlanAndSendFunctions;
    proposeHeir?: (input: ProposeHeirInput) => ReturnType<typeof getProposeHeirInstruction> & SelfPlanAndSendFunctions;
    quote: (input: QuoteInput) => ReturnType<typeof getQuoteInstruction> & SelfPlanAndSendFunctions;
    reconcile: (input: ReconcileInput) => ReturnType<typeof getReconcileInstruction> & SelfPlanAndSendFunctions;
    redeemAsset: (input: MakeOptional_2<RedeemAssetInput, "payer">) => ReturnType<typeof getRedeemAssetInstruction> & SelfPlanAndSendFunctions;
    redeemTokens: (input: MakeOptional_2<RedeemTokensInput, "payer">) => ReturnType<typeof getRedeemTokensInstruction> & SelfPlanAndSendFunctions;
    rejectRequest: (input: RejectRequestInput) => ReturnType<typeof getRejectRequestInstruction> & SelfPlanAndSendFunctions;
    releaseSurplus: (input: MakeOptional_2<ReleaseSurplusInput, "payer">) => ReturnType<typeof getReleaseSurplusInstruction> & SelfPlanAndSendFunctions;
    requestAsset?: (input: MakeOptional_2<RequestAssetAsyncInput, "payer">) => ReturnType<typeof getRequestAssetInstructionAsync> & SelfPlanAndSendFunctions;
    requestRedemption: (input: MakeOptional_2<RequestRedemptionAsyncInput, "payer">) => ReturnType<typeof getRequestRedemptionInstructionAsync> & SelfPlanAndSendFunctions;
    scheduleRate: (input: ScheduleRateInput) => ReturnType<typeof getScheduleRateInstruction> & SelfPlanAndSendFunctions;
    secondRecovery?: (input: SecondRecoveryInput) => ReturnType<typeof getSecondRecoveryInstruction> & SelfPlanAndSendFunctions;
    startRecovery?: (input: StartRecoveryInput) => ReturnType<typeof getStartRecoveryInstruction> & SelfPlanAndSendFunctions;
    unpause: (input: UnpauseInput) => ReturnType<typeof getUnpauseInstruction> & SelfPlanAndSendFunctions;
};
declare type FrsPluginRequirements = ClientWithRpc<GetAccountInfoApi & GetMultipleAccountsApi> & ClientWithPayer & ClientWithTransactionPlanning & ClientWithTransactionSending;
declare function frsProgram(): <T extends FrsPluginRequirements>(client: T) => {
    [K in keyof (Omit<T, "frs"> & {
        frs: FrsPlugin;
    })]: (Omit<T, "frs"> & {
        frs: FrsPlugin;
    })[K];
};
declare type FrsRpc = Rpc<Omit<SolanaRpcApi, "requestAirdrop">>;
declare const FULFIL_ASSET_DISCRIMINATOR: ReadonlyUint8Array;
declare const FULFIL_REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
declare type FulfilAssetInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountDestination extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type FulfilAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type FulfilAssetInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    requestSequence: bigint;
    asset: bigint;
};
declare type FulfilAssetInstructionDataArgs = {
    order: OrderArgs;
    requestSequence: number | bigint;
    asset: number | bigint;
};
declare type FulfilRequestInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type FulfilRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type FulfilRequestInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    requestSequence: bigint;
    minAsset: bigint;
};
declare type FulfilRequestInstructionDataArgs = {
    order: OrderArgs;
    requestSequence: number | bigint;
    minAsset: number | bigint;
};
export declare function fund(rpc: FrsRpc, desk: Desk, input: Party & {
    tokens?: bigint;
    cash?: bigint;
}): Promise<Instruction[]>;
declare const FUND_DISCRIMINATOR: ReadonlyUint8Array;
declare type FundInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type FundInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type FundInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    cash: bigint;
};
declare type FundInstructionDataArgs = {
    tokens: number | bigint;
    cash: number | bigint;
};
declare namespace generated {
    export { getDeskDiscriminatorBytes, getDeskEncoder, getDeskDecoder, getDeskCodec, decodeDesk, fetchDesk_2 as fetchDesk, fetchMaybeDesk, fetchAllDesk, fetchAllMaybeDesk, getDeskSize, DESK_DISCRIMINATOR, Desk_2 as Desk, DeskArgs, getFrsDeskErrorMessage, isFrsDeskError, FRS_DESK_ERROR__NOT_OWNER, FRS_DESK_ERROR__NOT_PRICER, FRS_DESK_ERROR__WRONG_ACCOUNT, FRS_DESK_ERROR__WRONG_TOKEN_ACCOUNT, FRS_DESK_ERROR__CASH_NOT_MINT, FRS_DESK_ERROR__CASH_IS_TOKEN, FRS_DESK_ERROR__CASH_TOO_FINE, FRS_DESK_ERROR__ASK_BELOW_FLOOR, FRS_DESK_ERROR__BID_ABOVE_CEILING, FRS_DESK_ERROR__BID_ABOVE_ASK, FRS_DESK_ERROR__QUOTE_EXPIRED, FRS_DESK_ERROR__NO_ASK, FRS_DESK_ERROR__NO_BID, FRS_DESK_ERROR__TOKEN_PAUSED, FRS_DESK_ERROR__COUNT_SHORT, FRS_DESK_ERROR__DEADLINE_PASSED, FRS_DESK_ERROR__ZERO_AMOUNT, FRS_DESK_ERROR__PAST_BOUND, FRS_DESK_ERROR__DAILY_LIMIT_EXCEEDED, FRS_DESK_ERROR__INSUFFICIENT_FUNDS, FRS_DESK_ERROR__INSUFFICIENT_STOCK, FRS_DESK_ERROR__MINT_PAUSED, FRS_DESK_ERROR__VAULT_FROZEN, FRS_DESK_ERROR__ACCOUNT_FROZEN, FRS_DESK_ERROR__CPI_GUARD_ON, FRS_DESK_ERROR__RECEIVED_LESS, FRS_DESK_ERROR__OVERFLOW, FrsDeskError, getBuyDiscriminatorBytes, getBuyInstructionDataEncoder, getBuyInstructionDataDecoder, getBuyInstructionDataCodec, getBuyInstruction, parseBuyInstruction, BUY_DISCRIMINATOR, BuyInstruction, BuyInstructionData, BuyInstructionDataArgs, BuyInput, ParsedBuyInstruction, getCloseDiscriminatorBytes, getCloseInstructionDataEncoder, getCloseInstructionDataDecoder, getCloseInstructionDataCodec, getCloseInstruction, parseCloseInstruction, CLOSE_DISCRIMINATOR, CloseInstruction, CloseInstructionData, CloseInstructionDataArgs, CloseInput, ParsedCloseInstruction, getFundDiscriminatorBytes, getFundInstructionDataEncoder, getFundInstructionDataDecoder, getFundInstructionDataCodec, getFundInstruction, parseFundInstruction, FUND_DISCRIMINATOR, FundInstruction, FundInstructionData, FundInstructionDataArgs, FundInput, ParsedFundInstruction, getOpenDiscriminatorBytes, getOpenInstructionDataEncoder, getOpenInstructionDataDecoder, getOpenInstructionDataCodec, getOpenInstructionAsync, getOpenInstruction, parseOpenInstruction, OPEN_DISCRIMINATOR, OpenInstruction, OpenInstructionData, OpenInstructionDataArgs, OpenAsyncInput, OpenInput, ParsedOpenInstruction, getPriceDiscriminatorBytes, getPriceInstructionDataEncoder, getPriceInstructionDataDecoder, getPriceInstructionDataCodec, getPriceInstruction, parsePriceInstruction, PRICE_DISCRIMINATOR, PriceInstruction, PriceInstructionData, PriceInstructionDataArgs, PriceInput, ParsedPriceInstruction, getSellDiscriminatorBytes, getSellInstructionDataEncoder, getSellInstructionDataDecoder, getSellInstructionDataCodec, getSellInstruction, parseSellInstruction, SELL_DISCRIMINATOR, SellInstruction, SellInstructionData, SellInstructionDataArgs, SellInput, ParsedSellInstruction, getSetDiscriminatorBytes, getSetInstructionDataEncoder, getSetInstructionDataDecoder, getSetInstructionDataCodec, getSetInstruction, parseSetInstruction, SET_DISCRIMINATOR, SetInstruction, SetInstructionData, SetInstructionDataArgs, SetInput, ParsedSetInstruction, getWithdrawDiscriminatorBytes, getWithdrawInstructionDataEncoder, getWithdrawInstructionDataDecoder, getWithdrawInstructionDataCodec, getWithdrawInstruction, parseWithdrawInstruction, WITHDRAW_DISCRIMINATOR, WithdrawInstruction, WithdrawInstructionData, WithdrawInstructionDataArgs, WithdrawInput, ParsedWithdrawInstruction, identifyFrsDeskAccount, identifyFrsDeskInstruction, parseFrsDeskInstruction, frsDeskProgram, FRS_DESK_PROGRAM_ADDRESS, FrsDeskAccount, FrsDeskInstruction, ParsedFrsDeskInstruction, FrsDeskPlugin, FrsDeskPluginAccounts, FrsDeskPluginInstructions, FrsDeskPluginRequirements, getAttestationEncoder, getAttestationDecoder, getAttestationCodec, Attestation, AttestationArgs, getConfigEncoder, getConfigDecoder, getConfigCodec, Config, ConfigArgs, getDeskClosedEncoder, getDeskClosedDecoder, getDeskClosedCodec, DeskClosed, DeskClosedArgs, getDeskFundedEncoder, getDeskFundedDecoder, getDeskFundedCodec, DeskFunded, DeskFundedArgs, getDeskHeaderEncoder, getDeskHeaderDecoder, getDeskHeaderCodec, DeskHeader, DeskHeaderArgs, getDeskOpenedEncoder, getDeskOpenedDecoder, getDeskOpenedCodec, DeskOpened, DeskOpenedArgs, getDeskPricedEncoder, getDeskPricedDecoder, getDeskPricedCodec, DeskPriced, DeskPricedArgs, getDeskSetEncoder, getDeskSetDecoder, getDeskSetCodec, DeskSet, DeskSetArgs, getDeskTermsEncoder, getDeskTermsDecoder, getDeskTermsCodec, DeskTerms, DeskTermsArgs, getDeskTradedEncoder, getDeskTradedDecoder, getDeskTradedCodec, DeskTraded, DeskTradedArgs, getDeskWithdrawnEncoder, getDeskWithdrawnDecoder, getDeskWithdrawnCodec, DeskWithdrawn, DeskWithdrawnArgs, getLimitEncoder, getLimitDecoder, getLimitCodec, Limit, LimitArgs, getRoleEncoder, getRoleDecoder, getRoleCodec, Role, RoleArgs, getSideEncoder, getSideDecoder, getSideCodec, Side, SideArgs, getTotalEncoder, getTotalDecoder, getTotalCodec, Total, TotalArgs, getTurnoverEncoder, getTurnoverDecoder, getTurnoverCodec, Turnover, TurnoverArgs };
}
declare function getApplyChangeDiscriminatorBytes(): ReadonlyUint8Array;
declare function getApplyChangeInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ApplyChangeInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ApplyChangeInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getApplyChangeInstructionDataCodec(): FixedSizeCodec<ApplyChangeInstructionDataArgs, ApplyChangeInstructionData>;
declare function getApplyChangeInstructionDataDecoder(): FixedSizeDecoder<ApplyChangeInstructionData>;
declare function getApplyChangeInstructionDataEncoder(): FixedSizeEncoder<ApplyChangeInstructionDataArgs>;
declare function getApplyHeirDiscriminatorBytes(): ReadonlyUint8Array;
declare function getApplyHeirInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ApplyHeirInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ApplyHeirInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getApplyHeirInstructionDataCodec(): FixedSizeCodec<ApplyHeirInstructionDataArgs, ApplyHeirInstructionData>;
declare function getApplyHeirInstructionDataDecoder(): FixedSizeDecoder<ApplyHeirInstructionData>;
declare function getApplyHeirInstructionDataEncoder(): FixedSizeEncoder<ApplyHeirInstructionDataArgs>;
declare function getAssetFulfilledCodec(): FixedSizeCodec<AssetFulfilledArgs, AssetFulfilled>;
declare function getAssetFulfilledDecoder(): FixedSizeDecoder<AssetFulfilled>;
declare function getAssetFulfilledEncoder(): FixedSizeEncoder<AssetFulfilledArgs>;
declare function getAssetRequestedCodec(): FixedSizeCodec<AssetRequestedArgs, AssetRequested>;
declare function getAssetRequestedDecoder(): FixedSizeDecoder<AssetRequested>;
declare function getAssetRequestedEncoder(): FixedSizeEncoder<AssetRequestedArgs>;
declare function getAttestationCodec(): FixedSizeCodec<AttestationArgs, Attestation>;
declare function getAttestationCodec_2(): FixedSizeCodec<AttestationArgs_2, Attestation_2>;
declare function getAttestationDecoder(): FixedSizeDecoder<Attestation>;
declare function getAttestationDecoder_2(): FixedSizeDecoder<Attestation_2>;
declare function getAttestationEncoder(): FixedSizeEncoder<AttestationArgs>;
declare function getAttestationEncoder_2(): FixedSizeEncoder<AttestationArgs_2>;
declare function getAttestDiscriminatorBytes(): ReadonlyUint8Array;
declare function getAttestedCodec(): Codec<AttestedArgs, Attested>;
declare function getAttestedDecoder(): Decoder<Attested>;
declare function getAttestedEncoder(): Encoder<AttestedArgs>;
declare function getAttestInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: AttestInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): AttestInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getAttestInstructionDataCodec(): Codec<AttestInstructionDataArgs, AttestInstructionData>;
declare function getAttestInstructionDataDecoder(): Decoder<AttestInstructionData>;
declare function getAttestInstructionDataEncoder(): Encoder<AttestInstructionDataArgs>;
declare function getBooksCodec(): FixedSizeCodec<BooksArgs, Books>;
declare function getBooksDecoder(): FixedSizeDecoder<Books>;
declare function getBooksEncoder(): FixedSizeEncoder<BooksArgs>;
declare function getBuyDiscriminatorBytes(): ReadonlyUint8Array;
declare function getBuyInstruction<TAccountCustomer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: BuyInput<TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): BuyInstruction<TProgramAddress, TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getBuyInstructionDataCodec(): FixedSizeCodec<BuyInstructionDataArgs, BuyInstructionData>;
declare function getBuyInstructionDataDecoder(): FixedSizeDecoder<BuyInstructionData>;
declare function getBuyInstructionDataEncoder(): FixedSizeEncoder<BuyInstructionDataArgs>;
declare function getCancelChangeDiscriminatorBytes(): ReadonlyUint8Array;
declare function getCancelChangeInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelChangeInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelChangeInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getCancelChangeInstructionDataCodec(): FixedSizeCodec<CancelChangeInstructionDataArgs, CancelChangeInstructionData>;
declare function getCancelChangeInstructionDataDecoder(): FixedSizeDecoder<CancelChangeInstructionData>;
declare function getCancelChangeInstructionDataEncoder(): FixedSizeEncoder<CancelChangeInstructionDataArgs>;
declare function getCancelHeirDiscriminatorBytes(): ReadonlyUint8Array;
declare function getCancelHeirInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelHeirInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelHeirInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getCancelHeirInstructionDataCodec(): FixedSizeCodec<CancelHeirInstructionDataArgs, CancelHeirInstructionData>;
declare function getCancelHeirInstructionDataDecoder(): FixedSizeDecoder<CancelHeirInstructionData>;
declare function getCancelHeirInstructionDataEncoder(): FixedSizeEncoder<CancelHeirInstructionDataArgs>;
declare function getCancelRateDiscriminatorBytes(): ReadonlyUint8Array;
declare function getCancelRateInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelRateInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelRateInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getCancelRateInstructionDataCodec(): FixedSizeCodec<CancelRateInstructionDataArgs, CancelRateInstructionData>;
declare function getCancelRateInstructionDataDecoder(): FixedSizeDecoder<CancelRateInstructionData>;
declare function getCancelRateInstructionDataEncoder(): FixedSizeEncoder<CancelRateInstructionDataArgs>;
declare function getCancelRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
declare function getCancelRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getCancelRecoveryInstructionDataCodec(): FixedSizeCodec<CancelRecoveryInstructionDataArgs, CancelRecoveryInstructionData>;
declare function getCancelRecoveryInstructionDataDecoder(): FixedSizeDecoder<CancelRecoveryInstructionData>;
declare function getCancelRecoveryInstructionDataEncoder(): FixedSizeEncoder<CancelRecoveryInstructionDataArgs>;
declare function getCancelRequestDiscriminatorBytes(): ReadonlyUint8Array;
declare function getCancelRequestInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountMint extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountDestination extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CancelRequestInput<TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CancelRequestInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getCancelRequestInstructionDataCodec(): FixedSizeCodec<CancelRequestInstructionDataArgs, CancelRequestInstructionData>;
declare function getCancelRequestInstructionDataDecoder(): FixedSizeDecoder<CancelRequestInstructionData>;
declare function getCancelRequestInstructionDataEncoder(): FixedSizeEncoder<CancelRequestInstructionDataArgs>;
declare function getCarryCollectedCodec(): FixedSizeCodec<CarryCollectedArgs, CarryCollected>;
declare function getCarryCollectedDecoder(): FixedSizeDecoder<CarryCollected>;
declare function getCarryCollectedEncoder(): FixedSizeEncoder<CarryCollectedArgs>;
declare function getChangeAppliedCodec(): Codec<ChangeAppliedArgs, ChangeApplied>;
declare function getChangeAppliedDecoder(): Decoder<ChangeApplied>;
declare function getChangeAppliedEncoder(): Encoder<ChangeAppliedArgs>;
declare function getChangeCancelledCodec(): Codec<ChangeCancelledArgs, ChangeCancelled>;
declare function getChangeCancelledDecoder(): Decoder<ChangeCancelled>;
declare function getChangeCancelledEncoder(): Encoder<ChangeCancelledArgs>;
declare function getChangeCodec(): Codec<ChangeArgs, Change>;
declare function getChangeDecoder(): Decoder<Change>;
declare function getChangeEncoder(): Encoder<ChangeArgs>;
declare function getChangeProposedCodec(): Codec<ChangeProposedArgs, ChangeProposed>;
declare function getChangeProposedDecoder(): Decoder<ChangeProposed>;
declare function getChangeProposedEncoder(): Encoder<ChangeProposedArgs>;
declare function getCloseDiscriminatorBytes(): ReadonlyUint8Array;
declare function getCloseInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: CloseInput<TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CloseInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getCloseInstructionDataCodec(): FixedSizeCodec<CloseInstructionDataArgs, CloseInstructionData>;
declare function getCloseInstructionDataDecoder(): FixedSizeDecoder<CloseInstructionData>;
declare function getCloseInstructionDataEncoder(): FixedSizeEncoder<CloseInstructionDataArgs>;
declare function getCollectCarryDiscriminatorBytes(): ReadonlyUint8Array;
declare function getCollectCarryInstruction<TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountDestination extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: CollectCarryInput<TAccountConfig, TAccountMint, TAccountCollector, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): CollectCarryInstruction<TProgramAddress, TAccountConfig, TAccountMint, TAccountCollector, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getCollectCarryInstructionDataCodec(): FixedSizeCodec<CollectCarryInstructionDataArgs, CollectCarryInstructionData>;
declare function getCollectCarryInstructionDataDecoder(): FixedSizeDecoder<CollectCarryInstructionData>;
declare function getCollectCarryInstructionDataEncoder(): FixedSizeEncoder<CollectCarryInstructionDataArgs>;
declare function getConfigCodec(): FixedSizeCodec<ConfigArgs, Config>;
declare function getConfigCodec_2(): FixedSizeCodec<ConfigArgs_2, Config_2>;
declare function getConfigDecoder(): FixedSizeDecoder<Config>;
declare function getConfigDecoder_2(): FixedSizeDecoder<Config_2>;
declare function getConfigDiscriminatorBytes(): ReadonlyUint8Array;
declare function getConfigEncoder(): FixedSizeEncoder<ConfigArgs>;
declare function getConfigEncoder_2(): FixedSizeEncoder<ConfigArgs_2>;
declare function getConfigSize(): number;
declare function getDenominationCodec(): Codec<DenominationArgs, Denomination>;
declare function getDenominationDecoder(): Decoder<Denomination>;
declare function getDenominationEncoder(): Encoder<DenominationArgs>;
declare function getDeskClosedCodec(): FixedSizeCodec<DeskClosedArgs, DeskClosed>;
declare function getDeskClosedDecoder(): FixedSizeDecoder<DeskClosed>;
declare function getDeskClosedEncoder(): FixedSizeEncoder<DeskClosedArgs>;
declare function getDeskCodec(): FixedSizeCodec<DeskArgs, Desk_2>;
declare function getDeskDecoder(): FixedSizeDecoder<Desk_2>;
declare function getDeskDiscriminatorBytes(): ReadonlyUint8Array;
declare function getDeskEncoder(): FixedSizeEncoder<DeskArgs>;
declare function getDeskFundedCodec(): FixedSizeCodec<DeskFundedArgs, DeskFunded>;
declare function getDeskFundedDecoder(): FixedSizeDecoder<DeskFunded>;
declare function getDeskFundedEncoder(): FixedSizeEncoder<DeskFundedArgs>;
declare function getDeskHeaderCodec(): FixedSizeCodec<DeskHeaderArgs, DeskHeader>;
declare function getDeskHeaderDecoder(): FixedSizeDecoder<DeskHeader>;
declare function getDeskHeaderEncoder(): FixedSizeEncoder<DeskHeaderArgs>;
declare function getDeskOpenedCodec(): FixedSizeCodec<DeskOpenedArgs, DeskOpened>;
declare function getDeskOpenedDecoder(): FixedSizeDecoder<DeskOpened>;
declare function getDeskOpenedEncoder(): FixedSizeEncoder<DeskOpenedArgs>;
declare function getDeskPricedCodec(): FixedSizeCodec<DeskPricedArgs, DeskPriced>;
declare function getDeskPricedDecoder(): FixedSizeDecoder<DeskPriced>;
declare function getDeskPricedEncoder(): FixedSizeEncoder<DeskPricedArgs>;
declare function getDeskSetCodec(): FixedSizeCodec<DeskSetArgs, DeskSet>;
declare function getDeskSetDecoder(): FixedSizeDecoder<DeskSet>;
declare function getDeskSetEncoder(): FixedSizeEncoder<DeskSetArgs>;
declare function getDeskSize(): number;
declare function getDeskTermsCodec(): FixedSizeCodec<DeskTermsArgs, DeskTerms>;
declare function getDeskTermsDecoder(): FixedSizeDecoder<DeskTerms>;
declare function getDeskTermsEncoder(): FixedSizeEncoder<DeskTermsArgs>;
declare function getDeskTradedCodec(): FixedSizeCodec<DeskTradedArgs, DeskTraded>;
declare function getDeskTradedDecoder(): FixedSizeDecoder<DeskTraded>;
declare function getDeskTradedEncoder(): FixedSizeEncoder<DeskTradedArgs>;
declare function getDeskWithdrawnCodec(): FixedSizeCodec<DeskWithdrawnArgs, DeskWithdrawn>;
declare function getDeskWithdrawnDecoder(): FixedSizeDecoder<DeskWithdrawn>;
declare function getDeskWithdrawnEncoder(): FixedSizeEncoder<DeskWithdrawnArgs>;
declare function getFinishRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
declare function getFinishRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: FinishRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FinishRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getFinishRecoveryInstructionDataCodec(): FixedSizeCodec<FinishRecoveryInstructionDataArgs, FinishRecoveryInstructionData>;
declare function getFinishRecoveryInstructionDataDecoder(): FixedSizeDecoder<FinishRecoveryInstructionData>;
declare function getFinishRecoveryInstructionDataEncoder(): FixedSizeEncoder<FinishRecoveryInstructionDataArgs>;
declare function getFrsDeskErrorMessage(code: FrsDeskError): string;
declare function getFrsErrorMessage(code: FrsError): string;
declare function getFulfilAssetDiscriminatorBytes(): ReadonlyUint8Array;
declare function getFulfilAssetInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountDestination extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: FulfilAssetInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountReceipt, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FulfilAssetInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountReceipt, TAccountTokenProgram, TAccountMemoProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getFulfilAssetInstructionDataCodec(): FixedSizeCodec<FulfilAssetInstructionDataArgs, FulfilAssetInstructionData>;
declare function getFulfilAssetInstructionDataDecoder(): FixedSizeDecoder<FulfilAssetInstructionData>;
declare function getFulfilAssetInstructionDataEncoder(): FixedSizeEncoder<FulfilAssetInstructionDataArgs>;
declare function getFulfilRequestDiscriminatorBytes(): ReadonlyUint8Array;
declare function getFulfilRequestInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: FulfilRequestInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FulfilRequestInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getFulfilRequestInstructionDataCodec(): FixedSizeCodec<FulfilRequestInstructionDataArgs, FulfilRequestInstructionData>;
declare function getFulfilRequestInstructionDataDecoder(): FixedSizeDecoder<FulfilRequestInstructionData>;
declare function getFulfilRequestInstructionDataEncoder(): FixedSizeEncoder<FulfilRequestInstructionDataArgs>;
declare function getFundDiscriminatorBytes(): ReadonlyUint8Array;
declare function getFundInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: FundInput<TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): FundInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getFundInstructionDataCodec(): FixedSizeCodec<FundInstructionDataArgs, FundInstructionData>;
declare function getFundInstructionDataDecoder(): FixedSizeDecoder<FundInstructionData>;
declare function getFundInstructionDataEncoder(): FixedSizeEncoder<FundInstructionDataArgs>;
declare function getHeaderCodec(): FixedSizeCodec<HeaderArgs, Header>;
declare function getHeaderDecoder(): FixedSizeDecoder<Header>;
declare function getHeaderEncoder(): FixedSizeEncoder<HeaderArgs>;
declare function getHeirAppliedCodec(): Codec<HeirAppliedArgs, HeirApplied>;
declare function getHeirAppliedDecoder(): Decoder<HeirApplied>;
declare function getHeirAppliedEncoder(): Encoder<HeirAppliedArgs>;
declare function getHeirCancelledCodec(): Codec<HeirCancelledArgs, HeirCancelled>;
declare function getHeirCancelledDecoder(): Decoder<HeirCancelled>;
declare function getHeirCancelledEncoder(): Encoder<HeirCancelledArgs>;
declare function getHeirNamedCodec(): FixedSizeCodec<HeirNamedArgs, HeirNamed>;
declare function getHeirNamedDecoder(): FixedSizeDecoder<HeirNamed>;
declare function getHeirNamedEncoder(): FixedSizeEncoder<HeirNamedArgs>;
declare function getHeirProposedCodec(): Codec<HeirProposedArgs, HeirProposed>;
declare function getHeirProposedDecoder(): Decoder<HeirProposed>;
declare function getHeirProposedEncoder(): Encoder<HeirProposedArgs>;
declare function getInitializedCodec(): Codec<InitializedArgs, Initialized>;
declare function getInitializedDecoder(): Decoder<Initialized>;
declare function getInitializedEncoder(): Encoder<InitializedArgs>;
declare function getInitializeDenominatedDiscriminatorBytes(): ReadonlyUint8Array;
declare function getInitializeDenominatedInstruction<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeDenominatedInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): InitializeDenominatedInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getInitializeDenominatedInstructionAsync<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeDenominatedAsyncInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<InitializeDenominatedInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
declare function getInitializeDenominatedInstructionDataCodec(): Codec<InitializeDenominatedInstructionDataArgs, InitializeDenominatedInstructionData>;
declare function getInitializeDenominatedInstructionDataDecoder(): Decoder<InitializeDenominatedInstructionData>;
declare function getInitializeDenominatedInstructionDataEncoder(): Encoder<InitializeDenominatedInstructionDataArgs>;
declare function getInitializeDiscriminatorBytes(): ReadonlyUint8Array;
declare function getInitializeInstruction<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): InitializeInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getInitializeInstructionAsync<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeAsyncInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<InitializeInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
declare function getInitializeInstructionDataCodec(): Codec<InitializeInstructionDataArgs, InitializeInstructionData>;
declare function getInitializeInstructionDataDecoder(): Decoder<InitializeInstructionData>;
declare function getInitializeInstructionDataEncoder(): Encoder<InitializeInstructionDataArgs>;
declare function getInitializeWithHeirDiscriminatorBytes(): ReadonlyUint8Array;
declare function getInitializeWithHeirInstruction<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeWithHeirInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): InitializeWithHeirInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getInitializeWithHeirInstructionAsync<TAccountMintAuthority extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: InitializeWithHeirAsyncInput<TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<InitializeWithHeirInstruction<TProgramAddress, TAccountMintAuthority, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
declare function getInitializeWithHeirInstructionDataCodec(): Codec<InitializeWithHeirInstructionDataArgs, InitializeWithHeirInstructionData>;
declare function getInitializeWithHeirInstructionDataDecoder(): Decoder<InitializeWithHeirInstructionData>;
declare function getInitializeWithHeirInstructionDataEncoder(): Encoder<InitializeWithHeirInstructionDataArgs>;
declare function getIntervalCodec(): FixedSizeCodec<IntervalArgs, Interval>;
declare function getIntervalDecoder(): FixedSizeDecoder<Interval>;
declare function getIntervalEncoder(): FixedSizeEncoder<IntervalArgs>;
declare function getIssuedCodec(): FixedSizeCodec<IssuedArgs, Issued>;
declare function getIssuedDecoder(): FixedSizeDecoder<Issued>;
declare function getIssuedEncoder(): FixedSizeEncoder<IssuedArgs>;
declare function getIssueDiscriminatorBytes(): ReadonlyUint8Array;
declare function getIssueInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountRecipient extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: IssueInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRecipient, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): IssueInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountRecipient, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getIssueInstructionDataCodec(): FixedSizeCodec<IssueInstructionDataArgs, IssueInstructionData>;
declare function getIssueInstructionDataDecoder(): FixedSizeDecoder<IssueInstructionData>;
declare function getIssueInstructionDataEncoder(): FixedSizeEncoder<IssueInstructionDataArgs>;
declare function getLimitCodec(): FixedSizeCodec<LimitArgs, Limit>;
declare function getLimitCodec_2(): FixedSizeCodec<LimitArgs_2, Limit_2>;
declare function getLimitDecoder(): FixedSizeDecoder<Limit>;
declare function getLimitDecoder_2(): FixedSizeDecoder<Limit_2>;
declare function getLimitEncoder(): FixedSizeEncoder<LimitArgs>;
declare function getLimitEncoder_2(): FixedSizeEncoder<LimitArgs_2>;
declare function getNextChangeCodec(): FixedSizeCodec<NextChangeArgs, NextChange>;
declare function getNextChangeDecoder(): FixedSizeDecoder<NextChange>;
declare function getNextChangeEncoder(): FixedSizeEncoder<NextChangeArgs>;
declare function getOpenDiscriminatorBytes(): ReadonlyUint8Array;
declare function getOpenInstruction<TAccountOwner extends string, TAccountPayer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCashMint extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: OpenInput<TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): OpenInstruction<TProgramAddress, TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getOpenInstructionAsync<TAccountOwner extends string, TAccountPayer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCashMint extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: OpenAsyncInput<TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<OpenInstruction<TProgramAddress, TAccountOwner, TAccountPayer, TAccountDesk, TAccountConfig, TAccountMint, TAccountCashMint, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
declare function getOpenInstructionDataCodec(): FixedSizeCodec<OpenInstructionDataArgs, OpenInstructionData>;
declare function getOpenInstructionDataDecoder(): FixedSizeDecoder<OpenInstructionData>;
declare function getOpenInstructionDataEncoder(): FixedSizeEncoder<OpenInstructionDataArgs>;
declare function getOrderCodec(): FixedSizeCodec<OrderArgs, Order>;
declare function getOrderDecoder(): FixedSizeDecoder<Order>;
declare function getOrderEncoder(): FixedSizeEncoder<OrderArgs>;
declare function getOrderKindCodec(): FixedSizeCodec<OrderKindArgs, OrderKind>;
declare function getOrderKindDecoder(): FixedSizeDecoder<OrderKind>;
declare function getOrderKindEncoder(): FixedSizeEncoder<OrderKindArgs>;
declare function getPauseDiscriminatorBytes(): ReadonlyUint8Array;
declare function getPauseInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: PauseInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): PauseInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getPauseInstructionDataCodec(): FixedSizeCodec<PauseInstructionDataArgs, PauseInstructionData>;
declare function getPauseInstructionDataDecoder(): FixedSizeDecoder<PauseInstructionData>;
declare function getPauseInstructionDataEncoder(): FixedSizeEncoder<PauseInstructionDataArgs>;
declare function getPauseSetCodec(): FixedSizeCodec<PauseSetArgs, PauseSet>;
declare function getPauseSetDecoder(): FixedSizeDecoder<PauseSet>;
declare function getPauseSetEncoder(): FixedSizeEncoder<PauseSetArgs>;
declare function getPriceDiscriminatorBytes(): ReadonlyUint8Array;
declare function getPriceInstruction<TAccountPricer extends string, TAccountDesk extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: PriceInput<TAccountPricer, TAccountDesk, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): PriceInstruction<TProgramAddress, TAccountPricer, TAccountDesk, TAccountEventAuthority, TAccountProgram>;
declare function getPriceInstructionDataCodec(): FixedSizeCodec<PriceInstructionDataArgs, PriceInstructionData>;
declare function getPriceInstructionDataDecoder(): FixedSizeDecoder<PriceInstructionData>;
declare function getPriceInstructionDataEncoder(): FixedSizeEncoder<PriceInstructionDataArgs>;
declare function getProposeChangeDiscriminatorBytes(): ReadonlyUint8Array;
declare function getProposeChangeInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ProposeChangeInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ProposeChangeInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getProposeChangeInstructionDataCodec(): Codec<ProposeChangeInstructionDataArgs, ProposeChangeInstructionData>;
declare function getProposeChangeInstructionDataDecoder(): Decoder<ProposeChangeInstructionData>;
declare function getProposeChangeInstructionDataEncoder(): Encoder<ProposeChangeInstructionDataArgs>;
declare function getProposeHeirDiscriminatorBytes(): ReadonlyUint8Array;
declare function getProposeHeirInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ProposeHeirInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ProposeHeirInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getProposeHeirInstructionDataCodec(): Codec<ProposeHeirInstructionDataArgs, ProposeHeirInstructionData>;
declare function getProposeHeirInstructionDataDecoder(): Decoder<ProposeHeirInstructionData>;
declare function getProposeHeirInstructionDataEncoder(): Encoder<ProposeHeirInstructionDataArgs>;
declare function getQuoteCodec(): Codec<QuoteArgs, Quote>;
declare function getQuoteDecoder(): Decoder<Quote>;
declare function getQuoteDiscriminatorBytes(): ReadonlyUint8Array;
declare function getQuoteEncoder(): Encoder<QuoteArgs>;
declare function getQuoteInstruction<TAccountConfig extends string, TAccountMint extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: QuoteInput<TAccountConfig, TAccountMint>, config?: {
    programAddress?: TProgramAddress;
}): QuoteInstruction<TProgramAddress, TAccountConfig, TAccountMint>;
declare function getQuoteInstructionDataCodec(): Codec<QuoteInstructionDataArgs, QuoteInstructionData>;
declare function getQuoteInstructionDataDecoder(): Decoder<QuoteInstructionData>;
declare function getQuoteInstructionDataEncoder(): Encoder<QuoteInstructionDataArgs>;
declare function getRateCancelledCodec(): FixedSizeCodec<RateCancelledArgs, RateCancelled>;
declare function getRateCancelledDecoder(): FixedSizeDecoder<RateCancelled>;
declare function getRateCancelledEncoder(): FixedSizeEncoder<RateCancelledArgs>;
declare function getRateScheduledCodec(): FixedSizeCodec<RateScheduledArgs, RateScheduled>;
declare function getRateScheduledDecoder(): FixedSizeDecoder<RateScheduled>;
declare function getRateScheduledEncoder(): FixedSizeEncoder<RateScheduledArgs>;
declare function getReceiptCodec(): FixedSizeCodec<ReceiptArgs, Receipt>;
declare function getReceiptDecoder(): FixedSizeDecoder<Receipt>;
declare function getReceiptDiscriminatorBytes(): ReadonlyUint8Array;
declare function getReceiptEncoder(): FixedSizeEncoder<ReceiptArgs>;
declare function getReceiptSize(): number;
declare function getReconciledCodec(): FixedSizeCodec<ReconciledArgs, Reconciled>;
declare function getReconciledDecoder(): FixedSizeDecoder<Reconciled>;
declare function getReconciledEncoder(): FixedSizeEncoder<ReconciledArgs>;
declare function getReconcileDiscriminatorBytes(): ReadonlyUint8Array;
declare function getReconcileInstruction<TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountTokenProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ReconcileInput<TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ReconcileInstruction<TProgramAddress, TAccountConfig, TAccountMint, TAccountCollector, TAccountTokenProgram, TAccountEventAuthority, TAccountProgram>;
declare function getReconcileInstructionDataCodec(): FixedSizeCodec<ReconcileInstructionDataArgs, ReconcileInstructionData>;
declare function getReconcileInstructionDataDecoder(): FixedSizeDecoder<ReconcileInstructionData>;
declare function getReconcileInstructionDataEncoder(): FixedSizeEncoder<ReconcileInstructionDataArgs>;
declare function getRecoveryCancelledCodec(): FixedSizeCodec<RecoveryCancelledArgs, RecoveryCancelled>;
declare function getRecoveryCancelledDecoder(): FixedSizeDecoder<RecoveryCancelled>;
declare function getRecoveryCancelledEncoder(): FixedSizeEncoder<RecoveryCancelledArgs>;
declare function getRecoveryFinishedCodec(): FixedSizeCodec<RecoveryFinishedArgs, RecoveryFinished>;
declare function getRecoveryFinishedDecoder(): FixedSizeDecoder<RecoveryFinished>;
declare function getRecoveryFinishedEncoder(): FixedSizeEncoder<RecoveryFinishedArgs>;
declare function getRecoverySecondedCodec(): FixedSizeCodec<RecoverySecondedArgs, RecoverySeconded>;
declare function getRecoverySecondedDecoder(): FixedSizeDecoder<RecoverySeconded>;
declare function getRecoverySecondedEncoder(): FixedSizeEncoder<RecoverySecondedArgs>;
declare function getRecoveryStartedCodec(): FixedSizeCodec<RecoveryStartedArgs, RecoveryStarted>;
declare function getRecoveryStartedDecoder(): FixedSizeDecoder<RecoveryStarted>;
declare function getRecoveryStartedEncoder(): FixedSizeEncoder<RecoveryStartedArgs>;
declare function getRedeemAssetDiscriminatorBytes(): ReadonlyUint8Array;
declare function getRedeemAssetInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountSource extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RedeemAssetInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RedeemAssetInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getRedeemAssetInstructionDataCodec(): FixedSizeCodec<RedeemAssetInstructionDataArgs, RedeemAssetInstructionData>;
declare function getRedeemAssetInstructionDataDecoder(): FixedSizeDecoder<RedeemAssetInstructionData>;
declare function getRedeemAssetInstructionDataEncoder(): FixedSizeEncoder<RedeemAssetInstructionDataArgs>;
declare function getRedeemedCodec(): FixedSizeCodec<RedeemedArgs, Redeemed>;
declare function getRedeemedDecoder(): FixedSizeDecoder<Redeemed>;
declare function getRedeemedEncoder(): FixedSizeEncoder<RedeemedArgs>;
declare function getRedeemTokensDiscriminatorBytes(): ReadonlyUint8Array;
declare function getRedeemTokensInstruction<TAccountIssuer extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountSource extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RedeemTokensInput<TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RedeemTokensInstruction<TProgramAddress, TAccountIssuer, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountSource, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getRedeemTokensInstructionDataCodec(): FixedSizeCodec<RedeemTokensInstructionDataArgs, RedeemTokensInstructionData>;
declare function getRedeemTokensInstructionDataDecoder(): FixedSizeDecoder<RedeemTokensInstructionData>;
declare function getRedeemTokensInstructionDataEncoder(): FixedSizeEncoder<RedeemTokensInstructionDataArgs>;
declare function getRedemptionRequestedCodec(): FixedSizeCodec<RedemptionRequestedArgs, RedemptionRequested>;
declare function getRedemptionRequestedDecoder(): FixedSizeDecoder<RedemptionRequested>;
declare function getRedemptionRequestedEncoder(): FixedSizeEncoder<RedemptionRequestedArgs>;
declare function getRejectRequestDiscriminatorBytes(): ReadonlyUint8Array;
declare function getRejectRequestInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountMint extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountRentPayer extends string, TAccountDestination extends string, TAccountTokenProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RejectRequestInput<TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RejectRequestInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountMint, TAccountRequest, TAccountEscrow, TAccountRentPayer, TAccountDestination, TAccountTokenProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getRejectRequestInstructionDataCodec(): FixedSizeCodec<RejectRequestInstructionDataArgs, RejectRequestInstructionData>;
declare function getRejectRequestInstructionDataDecoder(): FixedSizeDecoder<RejectRequestInstructionData>;
declare function getRejectRequestInstructionDataEncoder(): FixedSizeEncoder<RejectRequestInstructionDataArgs>;
declare function getReleaseSurplusDiscriminatorBytes(): ReadonlyUint8Array;
declare function getReleaseSurplusInstruction<TAccountAdmin extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountCollector extends string, TAccountReceipt extends string, TAccountTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ReleaseSurplusInput<TAccountAdmin, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ReleaseSurplusInstruction<TProgramAddress, TAccountAdmin, TAccountPayer, TAccountConfig, TAccountMint, TAccountCollector, TAccountReceipt, TAccountTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getReleaseSurplusInstructionDataCodec(): FixedSizeCodec<ReleaseSurplusInstructionDataArgs, ReleaseSurplusInstructionData>;
declare function getReleaseSurplusInstructionDataDecoder(): FixedSizeDecoder<ReleaseSurplusInstructionData>;
declare function getReleaseSurplusInstructionDataEncoder(): FixedSizeEncoder<ReleaseSurplusInstructionDataArgs>;
declare function getReportCodec(): Codec<ReportArgs, Report_2>;
declare function getReportDecoder(): Decoder<Report_2>;
declare function getReportEncoder(): Encoder<ReportArgs>;
declare function getRequestAssetDiscriminatorBytes(): ReadonlyUint8Array;
declare function getRequestAssetInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestAssetInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RequestAssetInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getRequestAssetInstructionAsync<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestAssetAsyncInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<RequestAssetInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
declare function getRequestAssetInstructionDataCodec(): FixedSizeCodec<RequestAssetInstructionDataArgs, RequestAssetInstructionData>;
declare function getRequestAssetInstructionDataDecoder(): FixedSizeDecoder<RequestAssetInstructionData>;
declare function getRequestAssetInstructionDataEncoder(): FixedSizeEncoder<RequestAssetInstructionDataArgs>;
declare function getRequestCodec(): FixedSizeCodec<RequestArgs, Request_2>;
declare function getRequestDecoder(): FixedSizeDecoder<Request_2>;
declare function getRequestDiscriminatorBytes(): ReadonlyUint8Array;
declare function getRequestEncoder(): FixedSizeEncoder<RequestArgs>;
declare function getRequestFulfilledCodec(): FixedSizeCodec<RequestFulfilledArgs, RequestFulfilled>;
declare function getRequestFulfilledDecoder(): FixedSizeDecoder<RequestFulfilled>;
declare function getRequestFulfilledEncoder(): FixedSizeEncoder<RequestFulfilledArgs>;
declare function getRequestRedemptionDiscriminatorBytes(): ReadonlyUint8Array;
declare function getRequestRedemptionInstruction<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestRedemptionInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): RequestRedemptionInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>;
declare function getRequestRedemptionInstructionAsync<TAccountHolder extends string, TAccountPayer extends string, TAccountConfig extends string, TAccountMint extends string, TAccountSource extends string, TAccountRequest extends string, TAccountEscrow extends string, TAccountTokenProgram extends string, TAccountAssociatedTokenProgram extends string, TAccountSystemProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: RequestRedemptionAsyncInput<TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): Promise<RequestRedemptionInstruction<TProgramAddress, TAccountHolder, TAccountPayer, TAccountConfig, TAccountMint, TAccountSource, TAccountRequest, TAccountEscrow, TAccountTokenProgram, TAccountAssociatedTokenProgram, TAccountSystemProgram, TAccountEventAuthority, TAccountProgram>>;
declare function getRequestRedemptionInstructionDataCodec(): FixedSizeCodec<RequestRedemptionInstructionDataArgs, RequestRedemptionInstructionData>;
declare function getRequestRedemptionInstructionDataDecoder(): FixedSizeDecoder<RequestRedemptionInstructionData>;
declare function getRequestRedemptionInstructionDataEncoder(): FixedSizeEncoder<RequestRedemptionInstructionDataArgs>;
declare function getRequestReturnedCodec(): FixedSizeCodec<RequestReturnedArgs, RequestReturned>;
declare function getRequestReturnedDecoder(): FixedSizeDecoder<RequestReturned>;
declare function getRequestReturnedEncoder(): FixedSizeEncoder<RequestReturnedArgs>;
declare function getRequestSize(): number;
declare function getRoleCodec(): FixedSizeCodec<RoleArgs, Role>;
declare function getRoleCodec_2(): FixedSizeCodec<RoleArgs_2, Role_2>;
declare function getRoleDecoder(): FixedSizeDecoder<Role>;
declare function getRoleDecoder_2(): FixedSizeDecoder<Role_2>;
declare function getRoleEncoder(): FixedSizeEncoder<RoleArgs>;
declare function getRoleEncoder_2(): FixedSizeEncoder<RoleArgs_2>;
declare function getRolloverCodec(): FixedSizeCodec<RolloverArgs, Rollover>;
declare function getRolloverDecoder(): FixedSizeDecoder<Rollover>;
declare function getRolloverEncoder(): FixedSizeEncoder<RolloverArgs>;
declare function getScheduleRateDiscriminatorBytes(): ReadonlyUint8Array;
declare function getScheduleRateInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: ScheduleRateInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): ScheduleRateInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getScheduleRateInstructionDataCodec(): FixedSizeCodec<ScheduleRateInstructionDataArgs, ScheduleRateInstructionData>;
declare function getScheduleRateInstructionDataDecoder(): FixedSizeDecoder<ScheduleRateInstructionData>;
declare function getScheduleRateInstructionDataEncoder(): FixedSizeEncoder<ScheduleRateInstructionDataArgs>;
declare function getSecondRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
declare function getSecondRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: SecondRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): SecondRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getSecondRecoveryInstructionDataCodec(): FixedSizeCodec<SecondRecoveryInstructionDataArgs, SecondRecoveryInstructionData>;
declare function getSecondRecoveryInstructionDataDecoder(): FixedSizeDecoder<SecondRecoveryInstructionData>;
declare function getSecondRecoveryInstructionDataEncoder(): FixedSizeEncoder<SecondRecoveryInstructionDataArgs>;
declare function getSellDiscriminatorBytes(): ReadonlyUint8Array;
declare function getSellInstruction<TAccountCustomer extends string, TAccountDesk extends string, TAccountConfig extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: SellInput<TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): SellInstruction<TProgramAddress, TAccountCustomer, TAccountDesk, TAccountConfig, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getSellInstructionDataCodec(): FixedSizeCodec<SellInstructionDataArgs, SellInstructionData>;
declare function getSellInstructionDataDecoder(): FixedSizeDecoder<SellInstructionData>;
declare function getSellInstructionDataEncoder(): FixedSizeEncoder<SellInstructionDataArgs>;
declare function getSetDiscriminatorBytes(): ReadonlyUint8Array;
declare function getSetInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: SetInput<TAccountOwner, TAccountDesk, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): SetInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountEventAuthority, TAccountProgram>;
declare function getSetInstructionDataCodec(): Codec<SetInstructionDataArgs, SetInstructionData>;
declare function getSetInstructionDataDecoder(): Decoder<SetInstructionData>;
declare function getSetInstructionDataEncoder(): Encoder<SetInstructionDataArgs>;
declare function getSettingCodec(): FixedSizeCodec<SettingArgs, Setting>;
declare function getSettingDecoder(): FixedSizeDecoder<Setting>;
declare function getSettingEncoder(): FixedSizeEncoder<SettingArgs>;
declare function getSettlementCodec(): FixedSizeCodec<SettlementArgs, Settlement>;
declare function getSettlementDecoder(): FixedSizeDecoder<Settlement>;
declare function getSettlementEncoder(): FixedSizeEncoder<SettlementArgs>;
declare function getSideCodec(): FixedSizeCodec<SideArgs, Side>;
declare function getSideDecoder(): FixedSizeDecoder<Side>;
declare function getSideEncoder(): FixedSizeEncoder<SideArgs>;
declare function getStartRecoveryDiscriminatorBytes(): ReadonlyUint8Array;
declare function getStartRecoveryInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: StartRecoveryInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): StartRecoveryInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getStartRecoveryInstructionDataCodec(): FixedSizeCodec<StartRecoveryInstructionDataArgs, StartRecoveryInstructionData>;
declare function getStartRecoveryInstructionDataDecoder(): FixedSizeDecoder<StartRecoveryInstructionData>;
declare function getStartRecoveryInstructionDataEncoder(): FixedSizeEncoder<StartRecoveryInstructionDataArgs>;
declare function getSurplusReleasedCodec(): FixedSizeCodec<SurplusReleasedArgs, SurplusReleased>;
declare function getSurplusReleasedDecoder(): FixedSizeDecoder<SurplusReleased>;
declare function getSurplusReleasedEncoder(): FixedSizeEncoder<SurplusReleasedArgs>;
declare function getTermsCodec(): Codec<TermsArgs, Terms>;
declare function getTermsDecoder(): Decoder<Terms>;
declare function getTermsEncoder(): Encoder<TermsArgs>;
declare function getTotalCodec(): FixedSizeCodec<TotalArgs, Total>;
declare function getTotalCodec_2(): FixedSizeCodec<TotalArgs_2, Total_2>;
declare function getTotalDecoder(): FixedSizeDecoder<Total>;
declare function getTotalDecoder_2(): FixedSizeDecoder<Total_2>;
declare function getTotalEncoder(): FixedSizeEncoder<TotalArgs>;
declare function getTotalEncoder_2(): FixedSizeEncoder<TotalArgs_2>;
declare function getTurnoverCodec(): FixedSizeCodec<TurnoverArgs, Turnover>;
declare function getTurnoverDecoder(): FixedSizeDecoder<Turnover>;
declare function getTurnoverEncoder(): FixedSizeEncoder<TurnoverArgs>;
declare function getUnpauseDiscriminatorBytes(): ReadonlyUint8Array;
declare function getUnpauseInstruction<TAccountAuthority extends string, TAccountConfig extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_PROGRAM_ADDRESS>(input: UnpauseInput<TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): UnpauseInstruction<TProgramAddress, TAccountAuthority, TAccountConfig, TAccountEventAuthority, TAccountProgram>;
declare function getUnpauseInstructionDataCodec(): FixedSizeCodec<UnpauseInstructionDataArgs, UnpauseInstructionData>;
declare function getUnpauseInstructionDataDecoder(): FixedSizeDecoder<UnpauseInstructionData>;
declare function getUnpauseInstructionDataEncoder(): FixedSizeEncoder<UnpauseInstructionDataArgs>;
declare function getWithdrawDiscriminatorBytes(): ReadonlyUint8Array;
declare function getWithdrawInstruction<TAccountOwner extends string, TAccountDesk extends string, TAccountMint extends string, TAccountTokenVault extends string, TAccountTokenAccount extends string, TAccountCashMint extends string, TAccountCashVault extends string, TAccountCashAccount extends string, TAccountTokenProgram extends string, TAccountCashProgram extends string, TAccountMemoProgram extends string, TAccountEventAuthority extends string, TAccountProgram extends string, TProgramAddress extends Address = typeof FRS_DESK_PROGRAM_ADDRESS>(input: WithdrawInput<TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>, config?: {
    programAddress?: TProgramAddress;
}): WithdrawInstruction<TProgramAddress, TAccountOwner, TAccountDesk, TAccountMint, TAccountTokenVault, TAccountTokenAccount, TAccountCashMint, TAccountCashVault, TAccountCashAccount, TAccountTokenProgram, TAccountCashProgram, TAccountMemoProgram, TAccountEventAuthority, TAccountProgram>;
declare function getWithdrawInstructionDataCodec(): FixedSizeCodec<WithdrawInstructionDataArgs, WithdrawInstructionData>;
declare function getWithdrawInstructionDataDecoder(): FixedSizeDecoder<WithdrawInstructionData>;
declare function getWithdrawInstructionDataEncoder(): FixedSizeEncoder<WithdrawInstructionDataArgs>;
declare type Header = {
    mint: Address;
    sequence: bigint;
    time: bigint;
};
declare type HeaderArgs = {
    mint: Address;
    sequence: number | bigint;
    time: number | bigint;
};
declare type HeirApplied = {
    header: Header;
    by: Address;
    heir: Option_2<Address>;
};
declare type HeirAppliedArgs = {
    header: HeaderArgs;
    by: Address;
    heir: OptionOrNullable<Address>;
};
declare type HeirCancelled = {
    header: Header;
    by: Address;
    heir: Option_2<Address>;
};
declare type HeirCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    heir: OptionOrNullable<Address>;
};
declare type HeirNamed = {
    header: Header;
    heir: Address;
};
declare type HeirNamedArgs = {
    header: HeaderArgs;
    heir: Address;
};
declare type HeirProposed = {
    header: Header;
    heir: Option_2<Address>;
    readyAt: bigint;
};
declare type HeirProposedArgs = {
    header: HeaderArgs;
    heir: OptionOrNullable<Address>;
    readyAt: number | bigint;
};
declare function identifyFrsAccount(account: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsAccount;
declare function identifyFrsDeskAccount(account: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsDeskAccount;
declare function identifyFrsDeskInstruction(instruction: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsDeskInstruction;
declare function identifyFrsInstruction(instruction: {
    data: ReadonlyUint8Array;
} | ReadonlyUint8Array): FrsInstruction;
declare type Identity = AddressKind & {
    address: Address;
    isHolding: boolean;
    hasTokenAccount: boolean;
};
declare const INITIALIZE_DENOMINATED_DISCRIMINATOR: ReadonlyUint8Array;
declare const INITIALIZE_DISCRIMINATOR: ReadonlyUint8Array;
declare const INITIALIZE_WITH_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
declare type InitializeAsyncInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type Initialized = {
    header: Header;
    books: Books;
    collector: Address;
    terms: Terms;
    denomination?: Denomination;
};
declare type InitializedArgs = {
    header: HeaderArgs;
    books: BooksArgs;
    collector: Address;
    terms: TermsArgs;
    denomination?: DenominationArgs;
};
declare type InitializeDenominatedAsyncInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type InitializeDenominatedInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type InitializeDenominatedInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMintAuthority extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type InitializeDenominatedInstructionData = {
    discriminator: ReadonlyUint8Array;
    terms: Terms;
    denomination: Denomination;
};
declare type InitializeDenominatedInstructionDataArgs = {
    terms: TermsArgs;
    denomination: DenominationArgs;
};
declare type InitializeInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type InitializeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMintAuthority extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type InitializeInstructionData = {
    discriminator: ReadonlyUint8Array;
    terms: Terms;
};
declare type InitializeInstructionDataArgs = {
    terms: TermsArgs;
};
declare type InitializeWithHeirAsyncInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type InitializeWithHeirInput<TAccountMintAuthority extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type InitializeWithHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMintAuthority extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type InitializeWithHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
    terms: Terms;
    denomination: Denomination;
    heir: Address;
};
declare type InitializeWithHeirInstructionDataArgs = {
    terms: TermsArgs;
    denomination: DenominationArgs;
    heir: Address;
};
declare enum Interval {
    Day = 0,
    Hour = 1,
    Second = 2
}
declare type IntervalArgs = Interval;
declare function isChange<K extends Change["__kind"]>(kind: K, value: Change): value is Change & {
    __kind: K;
};
declare function isFrsDeskError<TProgramErrorCode extends FrsDeskError>(error: unknown, transactionMessage: {
    instructions: Record<number, {
        programAddress: Address;
    }>;
}, code?: TProgramErrorCode): error is SolanaError<typeof SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM> & Readonly<{
    context: Readonly<{
        code: TProgramErrorCode;
    }>;
}>;
declare function isFrsError<TProgramErrorCode extends FrsError>(error: unknown, transactionMessage: {
    instructions: Record<number, {
        programAddress: Address;
    }>;
}, code?: TProgramErrorCode): error is SolanaError<typeof SOLANA_ERROR__INSTRUCTION_ERROR__CUSTOM> & Readonly<{
    context: Readonly<{
        code: TProgramErrorCode;
    }>;
}>;
declare const ISSUE_DISCRIMINATOR: ReadonlyUint8Array;
declare type Issued = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    recipient: Address;
    asset: bigint;
    tokens: bigint;
};
declare type IssuedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    recipient: Address;
    asset: number | bigint;
    tokens: number | bigint;
};
declare type IssueInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountRecipient extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type IssueInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountRecipient extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type IssueInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    asset: bigint;
    maxTokens: bigint;
};
declare type IssueInstructionDataArgs = {
    order: OrderArgs;
    asset: number | bigint;
    maxTokens: number | bigint;
};
declare type Limit = {
    value: bigint;
    next: bigint;
    readyAt: bigint;
};
declare type Limit_2 = {
    value: bigint;
    next: bigint;
    readyAt: bigint;
};
declare type LimitArgs = {
    value: number | bigint;
    next: number | bigint;
    readyAt: number | bigint;
};
declare type LimitArgs_2 = {
    value: number | bigint;
    next: number | bigint;
    readyAt: number | bigint;
};
declare type MakeOptional<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;
declare type MakeOptional_2<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;
declare interface MintInfo {
    name: string;
    symbol: string;
    uri: string;
    fields?: ReadonlyMap<string, string>;
    supply: bigint;
    paused: boolean;
    defaultFrozen: boolean;
    mintAuthority?: Address | null;
    metadataAuthority: Address | null;
    freezeAuthority: Address | null;
    pauseAuthority: Address | null;
    permanentDelegate: Address | null;
    transferHook: Address | null;
    hookAuthority: Address | null;
}
declare interface Misfit {
    identity: Identity;
    meant: Address | null;
    message: string;
}
declare type NextChange = {
    rate: bigint;
    checkpoint: bigint;
    effectiveAt: bigint;
};
declare type NextChangeArgs = {
    rate: number | bigint;
    checkpoint: number | bigint;
    effectiveAt: number | bigint;
};
export declare class NotADeskError extends Error {
    readonly address: Address;
    constructor(address: Address);
}
export declare interface Offer {
    side: Side;
    tokens: bigint;
    asset: bigint;
    cash: bigint;
    bound: bigint;
}
export declare function offer(desk: Desk, side: Side, size: Size, slippage?: bigint): Offer;
declare const OPEN_DISCRIMINATOR: ReadonlyUint8Array;
declare type OpenAsyncInput<TAccountOwner extends string = string, TAccountPayer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCashMint extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
export declare function openDesk(rpc: FrsRpc, token: Token, input: Acting & Checking & {
    cash: Address;
    terms: generated.DeskTerms;
    id?: bigint;
    program?: Address;
}): Promise<{
    address: Address;
    instructions: Instruction[];
}>;
declare type OpenInput<TAccountOwner extends string = string, TAccountPayer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCashMint extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type OpenInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type OpenInstructionData = {
    discriminator: ReadonlyUint8Array;
    id: bigint;
    terms: DeskTerms;
};
declare type OpenInstructionDataArgs = {
    id: number | bigint;
    terms: DeskTermsArgs;
};
declare type Order = {
    reference: ReadonlyUint8Array;
    deadline: bigint;
};
declare type OrderArgs = {
    reference: ReadonlyUint8Array;
    deadline: number | bigint;
};
declare enum OrderKind {
    Issue = 0,
    RedeemAsset = 1,
    RedeemTokens = 2,
    Fulfil = 3,
    Release = 4
}
declare type OrderKindArgs = OrderKind;
declare function parseApplyChangeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedApplyChangeInstruction<TProgram, TAccountMetas>;
declare function parseApplyHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedApplyHeirInstruction<TProgram, TAccountMetas>;
declare function parseAttestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedAttestInstruction<TProgram, TAccountMetas>;
declare function parseBuyInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedBuyInstruction<TProgram, TAccountMetas>;
declare function parseCancelChangeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelChangeInstruction<TProgram, TAccountMetas>;
declare function parseCancelHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelHeirInstruction<TProgram, TAccountMetas>;
declare function parseCancelRateInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelRateInstruction<TProgram, TAccountMetas>;
declare function parseCancelRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelRecoveryInstruction<TProgram, TAccountMetas>;
declare function parseCancelRequestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCancelRequestInstruction<TProgram, TAccountMetas>;
export declare function parseCash(text: string, cash: Pick<Cash, "decimals">): bigint;
declare function parseCloseInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCloseInstruction<TProgram, TAccountMetas>;
declare function parseCollectCarryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedCollectCarryInstruction<TProgram, TAccountMetas>;
declare type ParsedApplyChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ApplyChangeInstructionData;
};
declare type ParsedApplyHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ApplyHeirInstructionData;
};
declare type ParsedAttestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: AttestInstructionData;
};
declare type ParsedBuyInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedCancelChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelChangeInstructionData;
};
declare type ParsedCancelHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelHeirInstructionData;
};
declare type ParsedCancelRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelRateInstructionData;
};
declare type ParsedCancelRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: CancelRecoveryInstructionData;
};
declare type ParsedCancelRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedCloseInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedCollectCarryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedFinishRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: FinishRecoveryInstructionData;
};
declare type ParsedFrsDeskInstruction<TProgram extends string = "FRSDesk111111111111111111111111111111111111"> = ({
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
declare type ParsedFrsInstruction<TProgram extends string = "FRS1111111111111111111111111111111111111111"> = ({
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
declare type ParsedFulfilAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedFulfilRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedFundInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedInitializeDenominatedInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedInitializeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedInitializeWithHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedIssueInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedOpenInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedPauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: PauseInstructionData;
};
declare type ParsedPriceInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        pricer: TAccountMetas[0];
        desk: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: PriceInstructionData;
};
declare type ParsedProposeChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ProposeChangeInstructionData;
};
declare type ParsedProposeHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ProposeHeirInstructionData;
};
declare type ParsedQuoteInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        config: TAccountMetas[0];
        mint: TAccountMetas[1];
    };
    data: QuoteInstructionData;
};
declare type ParsedReconcileInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedRedeemAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedRedeemTokensInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedRejectRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedReleaseSurplusInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedRequestAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedRequestRedemptionInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedScheduleRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: ScheduleRateInstructionData;
};
declare type ParsedSecondRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: SecondRecoveryInstructionData;
};
declare type ParsedSellInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare type ParsedSetInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        owner: TAccountMetas[0];
        desk: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: SetInstructionData;
};
declare type ParsedStartRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: StartRecoveryInstructionData;
};
declare type ParsedUnpauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
    programAddress: Address<TProgram>;
    accounts: {
        authority: TAccountMetas[0];
        config: TAccountMetas[1];
        eventAuthority: TAccountMetas[2];
        program: TAccountMetas[3];
    };
    data: UnpauseInstructionData;
};
declare type ParsedWithdrawInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountMetas extends readonly AccountMeta[] = readonly AccountMeta[]> = {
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
declare function parseFinishRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFinishRecoveryInstruction<TProgram, TAccountMetas>;
declare function parseFrsDeskInstruction<TProgram extends string>(instruction: Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array>): ParsedFrsDeskInstruction<TProgram>;
declare function parseFrsInstruction<TProgram extends string>(instruction: Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array>): ParsedFrsInstruction<TProgram>;
declare function parseFulfilAssetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFulfilAssetInstruction<TProgram, TAccountMetas>;
declare function parseFulfilRequestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFulfilRequestInstruction<TProgram, TAccountMetas>;
declare function parseFundInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedFundInstruction<TProgram, TAccountMetas>;
declare function parseInitializeDenominatedInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedInitializeDenominatedInstruction<TProgram, TAccountMetas>;
declare function parseInitializeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedInitializeInstruction<TProgram, TAccountMetas>;
declare function parseInitializeWithHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedInitializeWithHeirInstruction<TProgram, TAccountMetas>;
declare function parseIssueInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedIssueInstruction<TProgram, TAccountMetas>;
declare function parseOpenInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedOpenInstruction<TProgram, TAccountMetas>;
declare function parsePauseInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedPauseInstruction<TProgram, TAccountMetas>;
declare function parsePriceInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedPriceInstruction<TProgram, TAccountMetas>;
declare function parseProposeChangeInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedProposeChangeInstruction<TProgram, TAccountMetas>;
declare function parseProposeHeirInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedProposeHeirInstruction<TProgram, TAccountMetas>;
declare function parseQuoteInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedQuoteInstruction<TProgram, TAccountMetas>;
declare function parseReconcileInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedReconcileInstruction<TProgram, TAccountMetas>;
declare function parseRedeemAssetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRedeemAssetInstruction<TProgram, TAccountMetas>;
declare function parseRedeemTokensInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRedeemTokensInstruction<TProgram, TAccountMetas>;
declare function parseRejectRequestInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRejectRequestInstruction<TProgram, TAccountMetas>;
declare function parseReleaseSurplusInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedReleaseSurplusInstruction<TProgram, TAccountMetas>;
declare function parseRequestAssetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRequestAssetInstruction<TProgram, TAccountMetas>;
declare function parseRequestRedemptionInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedRequestRedemptionInstruction<TProgram, TAccountMetas>;
declare function parseScheduleRateInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedScheduleRateInstruction<TProgram, TAccountMetas>;
declare function parseSecondRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedSecondRecoveryInstruction<TProgram, TAccountMetas>;
declare function parseSellInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedSellInstruction<TProgram, TAccountMetas>;
declare function parseSetInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedSetInstruction<TProgram, TAccountMetas>;
declare function parseStartRecoveryInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedStartRecoveryInstruction<TProgram, TAccountMetas>;
declare function parseUnpauseInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedUnpauseInstruction<TProgram, TAccountMetas>;
declare function parseWithdrawInstruction<TProgram extends string, TAccountMetas extends readonly AccountMeta[]>(instruction: Instruction<TProgram> & InstructionWithAccounts<TAccountMetas> & InstructionWithData<ReadonlyUint8Array>): ParsedWithdrawInstruction<TProgram, TAccountMetas>;
export declare interface Party extends Acting {
    tokenAccount?: Address;
    cashAccount?: Address;
}
declare const PAUSE_DISCRIMINATOR: ReadonlyUint8Array;
declare type PauseInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type PauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type PauseInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type PauseInstructionDataArgs = {};
declare type PauseSet = {
    header: Header;
    by: Address;
    paused: boolean;
};
declare type PauseSetArgs = {
    header: HeaderArgs;
    by: Address;
    paused: boolean;
};
export declare function postQuote(desk: Desk, input: {
    signer: TransactionSigner;
    bid?: bigint;
    ask?: bigint;
    expiresAt: bigint;
}): Instruction[];
declare const PRICE_DISCRIMINATOR: ReadonlyUint8Array;
declare type PriceInput<TAccountPricer extends string = string, TAccountDesk extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    pricer: TransactionSigner<TAccountPricer>;
    desk: Address<TAccountDesk>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    bid: PriceInstructionDataArgs["bid"];
    ask: PriceInstructionDataArgs["ask"];
    expiresAt: PriceInstructionDataArgs["expiresAt"];
};
declare type PriceInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountPricer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountPricer extends string ? ReadonlySignerAccount<TAccountPricer> & AccountSignerMeta<TAccountPricer> : TAccountPricer,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type PriceInstructionData = {
    discriminator: ReadonlyUint8Array;
    bid: bigint;
    ask: bigint;
    expiresAt: bigint;
};
declare type PriceInstructionDataArgs = {
    bid: number | bigint;
    ask: number | bigint;
    expiresAt: number | bigint;
};
declare const PROPOSE_CHANGE_DISCRIMINATOR: ReadonlyUint8Array;
declare const PROPOSE_HEIR_DISCRIMINATOR: ReadonlyUint8Array;
declare type ProposeChangeInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    change: ProposeChangeInstructionDataArgs["change"];
};
declare type ProposeChangeInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type ProposeChangeInstructionData = {
    discriminator: ReadonlyUint8Array;
    change: Change;
};
declare type ProposeChangeInstructionDataArgs = {
    change: ChangeArgs;
};
declare type ProposeHeirInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    heir: ProposeHeirInstructionDataArgs["heir"];
};
declare type ProposeHeirInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type ProposeHeirInstructionData = {
    discriminator: ReadonlyUint8Array;
    heir: Option_2<Address>;
};
declare type ProposeHeirInstructionDataArgs = {
    heir: OptionOrNullable<Address>;
};
declare type Quote = {
    time: bigint;
    q: bigint;
    rate: bigint;
    reserve: bigint;
    surplus: bigint;
    supply: bigint;
    carryDue: bigint;
    nextChange: Option_2<NextChange>;
};
declare const QUOTE_DISCRIMINATOR: ReadonlyUint8Array;
declare type QuoteArgs = {
    time: number | bigint;
    q: number | bigint;
    rate: number | bigint;
    reserve: number | bigint;
    surplus: number | bigint;
    supply: number | bigint;
    carryDue: number | bigint;
    nextChange: OptionOrNullable<NextChangeArgs>;
};
declare type QuoteInput<TAccountConfig extends string = string, TAccountMint extends string = string> = {
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    at: QuoteInstructionDataArgs["at"];
};
declare type QuoteInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountConfig extends string ? ReadonlyAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? ReadonlyAccount<TAccountMint> : TAccountMint,
    ...TRemainingAccounts
]>;
declare type QuoteInstructionData = {
    discriminator: ReadonlyUint8Array;
    at: Option_2<bigint>;
};
declare type QuoteInstructionDataArgs = {
    at: OptionOrNullable<number | bigint>;
};
declare type RateCancelled = {
    header: Header;
    by: Address;
    rate: bigint;
    effectiveAt: bigint;
};
declare type RateCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    rate: number | bigint;
    effectiveAt: number | bigint;
};
declare type RateScheduled = {
    header: Header;
    rate: bigint;
    effectiveAt: bigint;
};
declare type RateScheduledArgs = {
    header: HeaderArgs;
    rate: number | bigint;
    effectiveAt: number | bigint;
};
declare type Receipt = {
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
declare const RECEIPT_DISCRIMINATOR: ReadonlyUint8Array;
declare type ReceiptArgs = {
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
declare const RECONCILE_DISCRIMINATOR: ReadonlyUint8Array;
declare type Reconciled = {
    header: Header;
    settlement: Settlement;
    books: Books;
};
declare type ReconciledArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
};
declare type ReconcileInput<TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountTokenProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    config: Address<TAccountConfig>;
    mint: Address<TAccountMint>;
    collector: Address<TAccountCollector>;
    tokenProgram?: Address<TAccountTokenProgram>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type ReconcileInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountMint extends string ? WritableAccount<TAccountMint> : TAccountMint,
    TAccountCollector extends string ? WritableAccount<TAccountCollector> : TAccountCollector,
    TAccountTokenProgram extends string ? ReadonlyAccount<TAccountTokenProgram> : TAccountTokenProgram,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type ReconcileInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type ReconcileInstructionDataArgs = {};
declare type RecoveryCancelled = {
    header: Header;
    by: Address;
    newAdmin: Address;
};
declare type RecoveryCancelledArgs = {
    header: HeaderArgs;
    by: Address;
    newAdmin: Address;
};
declare type RecoveryFinished = {
    header: Header;
    newAdmin: Address;
};
declare type RecoveryFinishedArgs = {
    header: HeaderArgs;
    newAdmin: Address;
};
declare type RecoverySeconded = {
    header: Header;
    newAdmin: Address;
    readyAt: bigint;
};
declare type RecoverySecondedArgs = {
    header: HeaderArgs;
    newAdmin: Address;
    readyAt: number | bigint;
};
declare type RecoveryStarted = {
    header: Header;
    newAdmin: Address;
    readyAt: bigint;
};
declare type RecoveryStartedArgs = {
    header: HeaderArgs;
    newAdmin: Address;
    readyAt: number | bigint;
};
declare const REDEEM_ASSET_DISCRIMINATOR: ReadonlyUint8Array;
declare const REDEEM_TOKENS_DISCRIMINATOR: ReadonlyUint8Array;
declare type RedeemAssetInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountSource extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type RedeemAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type RedeemAssetInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    asset: bigint;
    maxTokens: bigint;
};
declare type RedeemAssetInstructionDataArgs = {
    order: OrderArgs;
    asset: number | bigint;
    maxTokens: number | bigint;
};
declare type Redeemed = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    source: Address;
    exactAsset: boolean;
    asset: bigint;
    tokens: bigint;
};
declare type RedeemedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    source: Address;
    exactAsset: boolean;
    asset: number | bigint;
    tokens: number | bigint;
};
declare type RedeemTokensInput<TAccountIssuer extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountSource extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type RedeemTokensInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountIssuer extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type RedeemTokensInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    tokens: bigint;
    minAsset: bigint;
};
declare type RedeemTokensInstructionDataArgs = {
    order: OrderArgs;
    tokens: number | bigint;
    minAsset: number | bigint;
};
declare type RedemptionRequested = {
    header: Header;
    request: Address;
    holder: Address;
    id: bigint;
    source: Address;
    tokens: bigint;
    minAsset: bigint;
};
declare type RedemptionRequestedArgs = {
    header: HeaderArgs;
    request: Address;
    holder: Address;
    id: number | bigint;
    source: Address;
    tokens: number | bigint;
    minAsset: number | bigint;
};
declare const REJECT_REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
declare type RejectRequestInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountRentPayer extends string = string, TAccountDestination extends string = string, TAccountTokenProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type RejectRequestInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountRentPayer extends string | AccountMeta<string> = string, TAccountDestination extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type RejectRequestInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type RejectRequestInstructionDataArgs = {};
declare const RELEASE_SURPLUS_DISCRIMINATOR: ReadonlyUint8Array;
declare type ReleaseSurplusInput<TAccountAdmin extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountCollector extends string = string, TAccountReceipt extends string = string, TAccountTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type ReleaseSurplusInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAdmin extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountCollector extends string | AccountMeta<string> = string, TAccountReceipt extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type ReleaseSurplusInstructionData = {
    discriminator: ReadonlyUint8Array;
    order: Order;
    asset: bigint;
};
declare type ReleaseSurplusInstructionDataArgs = {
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
declare type ReportArgs = {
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
declare const REQUEST_ASSET_DISCRIMINATOR: ReadonlyUint8Array;
declare const REQUEST_DISCRIMINATOR: ReadonlyUint8Array;
declare const REQUEST_REDEMPTION_DISCRIMINATOR: ReadonlyUint8Array;
declare type RequestArgs = {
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
declare type RequestAssetAsyncInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type RequestAssetInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type RequestAssetInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type RequestAssetInstructionData = {
    discriminator: ReadonlyUint8Array;
    id: bigint;
    tokens: bigint;
    asset: bigint;
};
declare type RequestAssetInstructionDataArgs = {
    id: number | bigint;
    tokens: number | bigint;
    asset: number | bigint;
};
declare type RequestFulfilled = {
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
declare type RequestFulfilledArgs = {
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
declare type RequestRedemptionAsyncInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type RequestRedemptionInput<TAccountHolder extends string = string, TAccountPayer extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountSource extends string = string, TAccountRequest extends string = string, TAccountEscrow extends string = string, TAccountTokenProgram extends string = string, TAccountAssociatedTokenProgram extends string = string, TAccountSystemProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type RequestRedemptionInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountHolder extends string | AccountMeta<string> = string, TAccountPayer extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountSource extends string | AccountMeta<string> = string, TAccountRequest extends string | AccountMeta<string> = string, TAccountEscrow extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountAssociatedTokenProgram extends string | AccountMeta<string> = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL", TAccountSystemProgram extends string | AccountMeta<string> = "11111111111111111111111111111111", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type RequestRedemptionInstructionData = {
    discriminator: ReadonlyUint8Array;
    id: bigint;
    tokens: bigint;
    minAsset: bigint;
};
declare type RequestRedemptionInstructionDataArgs = {
    id: number | bigint;
    tokens: number | bigint;
    minAsset: number | bigint;
};
declare type RequestReturned = {
    header: Header;
    request: Address;
    holder: Address;
    id: bigint;
    tokens: bigint;
    rejected: boolean;
};
declare type RequestReturnedArgs = {
    header: HeaderArgs;
    request: Address;
    holder: Address;
    id: number | bigint;
    tokens: number | bigint;
    rejected: boolean;
};
declare type Role = {
    key: Address;
    next: Address;
    readyAt: bigint;
};
declare type Role_2 = {
    key: Address;
    next: Address;
    readyAt: bigint;
};
declare type RoleArgs = {
    key: Address;
    next: Address;
    readyAt: number | bigint;
};
declare type RoleArgs_2 = {
    key: Address;
    next: Address;
    readyAt: number | bigint;
};
declare enum Rollover {
    Never = 0,
    Yearly = 1
}
declare type RolloverArgs = Rollover;
declare const SCHEDULE_RATE_DISCRIMINATOR: ReadonlyUint8Array;
declare type ScheduleRateInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    rate: ScheduleRateInstructionDataArgs["rate"];
    effectiveAt: ScheduleRateInstructionDataArgs["effectiveAt"];
};
declare type ScheduleRateInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type ScheduleRateInstructionData = {
    discriminator: ReadonlyUint8Array;
    rate: bigint;
    effectiveAt: bigint;
};
declare type ScheduleRateInstructionDataArgs = {
    rate: number | bigint;
    effectiveAt: number | bigint;
};
declare const SECOND_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
declare type SecondRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    newAdmin: SecondRecoveryInstructionDataArgs["newAdmin"];
};
declare type SecondRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type SecondRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
    newAdmin: Address;
};
declare type SecondRecoveryInstructionDataArgs = {
    newAdmin: Address;
};
declare const SELL_DISCRIMINATOR: ReadonlyUint8Array;
declare type SellInput<TAccountCustomer extends string = string, TAccountDesk extends string = string, TAccountConfig extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type SellInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountCustomer extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type SellInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    minCash: bigint;
    deadline: bigint;
};
declare type SellInstructionDataArgs = {
    tokens: number | bigint;
    minCash: number | bigint;
    deadline: number | bigint;
};
declare const SET_DISCRIMINATOR: ReadonlyUint8Array;
declare type SetInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    owner: TransactionSigner<TAccountOwner>;
    desk: Address<TAccountDesk>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    pricer: SetInstructionDataArgs["pricer"];
    floor: SetInstructionDataArgs["floor"];
    ceiling: SetInstructionDataArgs["ceiling"];
    dailyLimit: SetInstructionDataArgs["dailyLimit"];
};
declare type SetInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountOwner extends string ? ReadonlySignerAccount<TAccountOwner> & AccountSignerMeta<TAccountOwner> : TAccountOwner,
    TAccountDesk extends string ? WritableAccount<TAccountDesk> : TAccountDesk,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type SetInstructionData = {
    discriminator: ReadonlyUint8Array;
    pricer: Option_2<Address>;
    floor: Option_2<bigint>;
    ceiling: Option_2<bigint>;
    dailyLimit: Option_2<bigint>;
};
declare type SetInstructionDataArgs = {
    pricer: OptionOrNullable<Address>;
    floor: OptionOrNullable<number | bigint>;
    ceiling: OptionOrNullable<number | bigint>;
    dailyLimit: OptionOrNullable<number | bigint>;
};
export declare function setTerms(rpc: FrsRpc, desk: Desk, input: Checking & {
    signer: TransactionSigner;
} & Partial<generated.DeskTerms>): Promise<Instruction[]>;
declare enum Setting {
    Admin = 0,
    Issuer = 1,
    Attestor = 2,
    Guardian = 3,
    Beneficiary = 4,
    IssueCap = 5,
    AttestationMaxAge = 6
}
declare type SettingArgs = Setting;
declare type Settlement = {
    burned: bigint;
    freed: bigint;
    carry: bigint;
    minted: bigint;
};
declare type SettlementArgs = {
    burned: number | bigint;
    freed: number | bigint;
    carry: number | bigint;
    minted: number | bigint;
};
export declare enum Side {
    Buy = 0,
    Sell = 1
}
declare type SideArgs = Side;
export declare type Size = {
    tokens: bigint;
} | {
    asset: bigint;
} | {
    cash: bigint;
};
declare const START_RECOVERY_DISCRIMINATOR: ReadonlyUint8Array;
declare type StartRecoveryInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
    newAdmin: StartRecoveryInstructionDataArgs["newAdmin"];
};
declare type StartRecoveryInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type StartRecoveryInstructionData = {
    discriminator: ReadonlyUint8Array;
    newAdmin: Address;
};
declare type StartRecoveryInstructionDataArgs = {
    newAdmin: Address;
};
export declare interface Stock {
    amount: bigint;
    isFrozen: boolean;
}
export declare function stoppage(desk: Desk, side: Side): string | null;
declare type SurplusReleased = {
    header: Header;
    settlement: Settlement;
    books: Books;
    reference: ReadonlyUint8Array;
    asset: bigint;
};
declare type SurplusReleasedArgs = {
    header: HeaderArgs;
    settlement: SettlementArgs;
    books: BooksArgs;
    reference: ReadonlyUint8Array;
    asset: number | bigint;
};
declare type Terms = {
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
declare type TermsArgs = {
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
declare interface Token {
    addresses: TokenAddresses;
    config: frs.Config;
    mint: MintInfo;
    collected: bigint;
    collectorFrozen: boolean;
    time: bigint;
}
declare interface TokenAddresses {
    program: Address;
    mint: Address;
    config: Address;
    collector: Address;
    eventAuthority: Address;
}
declare type Total = {
    units: bigint;
};
declare type Total_2 = {
    units: bigint;
};
declare type TotalArgs = {
    units: number | bigint;
};
declare type TotalArgs_2 = {
    units: number | bigint;
};
export declare function trade(rpc: FrsRpc, desk: Desk, input: Party & {
    offer: Offer;
    deadline?: bigint;
}): Promise<Instruction[]>;
declare type Turnover = {
    hour: bigint;
    asset: Array<bigint>;
};
declare type TurnoverArgs = {
    hour: number | bigint;
    asset: Array<number | bigint>;
};
declare namespace types {
    export { getAttestationEncoder, getAttestationDecoder, getAttestationCodec, Attestation, AttestationArgs, getConfigEncoder, getConfigDecoder, getConfigCodec, Config, ConfigArgs, getDeskClosedEncoder, getDeskClosedDecoder, getDeskClosedCodec, DeskClosed, DeskClosedArgs, getDeskFundedEncoder, getDeskFundedDecoder, getDeskFundedCodec, DeskFunded, DeskFundedArgs, getDeskHeaderEncoder, getDeskHeaderDecoder, getDeskHeaderCodec, DeskHeader, DeskHeaderArgs, getDeskOpenedEncoder, getDeskOpenedDecoder, getDeskOpenedCodec, DeskOpened, DeskOpenedArgs, getDeskPricedEncoder, getDeskPricedDecoder, getDeskPricedCodec, DeskPriced, DeskPricedArgs, getDeskSetEncoder, getDeskSetDecoder, getDeskSetCodec, DeskSet, DeskSetArgs, getDeskTermsEncoder, getDeskTermsDecoder, getDeskTermsCodec, DeskTerms, DeskTermsArgs, getDeskTradedEncoder, getDeskTradedDecoder, getDeskTradedCodec, DeskTraded, DeskTradedArgs, getDeskWithdrawnEncoder, getDeskWithdrawnDecoder, getDeskWithdrawnCodec, DeskWithdrawn, DeskWithdrawnArgs, getLimitEncoder, getLimitDecoder, getLimitCodec, Limit, LimitArgs, getRoleEncoder, getRoleDecoder, getRoleCodec, Role, RoleArgs, getSideEncoder, getSideDecoder, getSideCodec, Side, SideArgs, getTotalEncoder, getTotalDecoder, getTotalCodec, Total, TotalArgs, getTurnoverEncoder, getTurnoverDecoder, getTurnoverCodec, Turnover, TurnoverArgs };
}
declare const UNPAUSE_DISCRIMINATOR: ReadonlyUint8Array;
declare type UnpauseInput<TAccountAuthority extends string = string, TAccountConfig extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
    authority: TransactionSigner<TAccountAuthority>;
    config: Address<TAccountConfig>;
    eventAuthority: Address<TAccountEventAuthority>;
    program: Address<TAccountProgram>;
};
declare type UnpauseInstruction<TProgram extends string = typeof FRS_PROGRAM_ADDRESS, TAccountAuthority extends string | AccountMeta<string> = string, TAccountConfig extends string | AccountMeta<string> = string, TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
]> = Instruction<TProgram> & InstructionWithData<ReadonlyUint8Array> & InstructionWithAccounts<[
    TAccountAuthority extends string ? ReadonlySignerAccount<TAccountAuthority> & AccountSignerMeta<TAccountAuthority> : TAccountAuthority,
    TAccountConfig extends string ? WritableAccount<TAccountConfig> : TAccountConfig,
    TAccountEventAuthority extends string ? ReadonlyAccount<TAccountEventAuthority> : TAccountEventAuthority,
    TAccountProgram extends string ? ReadonlyAccount<TAccountProgram> : TAccountProgram,
    ...TRemainingAccounts
]>;
declare type UnpauseInstructionData = {
    discriminator: ReadonlyUint8Array;
};
declare type UnpauseInstructionDataArgs = {};
export declare function withdraw(rpc: FrsRpc, desk: Desk, input: Party & {
    tokens?: bigint | "all";
    cash?: bigint | "all";
}): Promise<Instruction[]>;
declare const WITHDRAW_DISCRIMINATOR: ReadonlyUint8Array;
declare type WithdrawInput<TAccountOwner extends string = string, TAccountDesk extends string = string, TAccountMint extends string = string, TAccountTokenVault extends string = string, TAccountTokenAccount extends string = string, TAccountCashMint extends string = string, TAccountCashVault extends string = string, TAccountCashAccount extends string = string, TAccountTokenProgram extends string = string, TAccountCashProgram extends string = string, TAccountMemoProgram extends string = string, TAccountEventAuthority extends string = string, TAccountProgram extends string = string> = {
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
declare type WithdrawInstruction<TProgram extends string = typeof FRS_DESK_PROGRAM_ADDRESS, TAccountOwner extends string | AccountMeta<string> = string, TAccountDesk extends string | AccountMeta<string> = string, TAccountMint extends string | AccountMeta<string> = string, TAccountTokenVault extends string | AccountMeta<string> = string, TAccountTokenAccount extends string | AccountMeta<string> = string, TAccountCashMint extends string | AccountMeta<string> = string, TAccountCashVault extends string | AccountMeta<string> = string, TAccountCashAccount extends string | AccountMeta<string> = string, TAccountTokenProgram extends string | AccountMeta<string> = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb", TAccountCashProgram extends string | AccountMeta<string> = string, TAccountMemoProgram extends string | AccountMeta<string> = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", TAccountEventAuthority extends string | AccountMeta<string> = string, TAccountProgram extends string | AccountMeta<string> = string, TRemainingAccounts extends readonly AccountMeta<string>[] = [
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
declare type WithdrawInstructionData = {
    discriminator: ReadonlyUint8Array;
    tokens: bigint;
    cash: bigint;
};
declare type WithdrawInstructionDataArgs = {
    tokens: number | bigint;
    cash: number | bigint;
};
export {};
