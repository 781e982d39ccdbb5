/** The visitor's wallet, through the Wallet Standard. It only signs: the page sends. */

import { type Address, address } from "@solana/kit";
import type { SolanaSignTransactionFeature } from "@solana/wallet-standard-features";
import { getWallets } from "@wallet-standard/app";
import type { Wallet, WalletAccount, WalletWithFeatures } from "@wallet-standard/base";
import type {
  StandardConnectFeature,
  StandardDisconnectFeature,
  StandardEventsFeature,
} from "@wallet-standard/features";
import { createContext, type ReactNode, use, useEffect, useState } from "react";

type Features = StandardConnectFeature &
  SolanaSignTransactionFeature &
  Partial<StandardEventsFeature & StandardDisconnectFeature>;
export type SolanaWallet = WalletWithFeatures<Features>;

export interface Connected {
  address: Address;
  sign(transaction: Uint8Array): Promise<Uint8Array>;
  disconnect(): void;
}

interface Wallets {
  available: SolanaWallet[];
  connected: Connected | null;
  connect(wallet: SolanaWallet): Promise<void>;
}

const WalletContext = createContext<Wallets | null>(null);

const isUsable = (wallet: Wallet): wallet is SolanaWallet =>
  "standard:connect" in wallet.features && "solana:signTransaction" in wallet.features;
const onSolana = (account: WalletAccount): boolean =>
  account.chains.some((chain) => chain.startsWith("solana:"));
const registered = (): SolanaWallet[] => getWallets().get().filter(isUsable);

const STORED = "frs.wallet";

/** The name of the wallet that was last connected. A browser may refuse to keep it. */
function remembered(name?: string | null): string | null {
  try {
    if (name === null) localStorage.removeItem(STORED);
    if (name) localStorage.setItem(STORED, name);
    return localStorage.getItem(STORED);
  } catch {
    return null;
  }
}

export function WalletProvider({ children }: { children: ReactNode }): ReactNode {
  const [available, setAvailable] = useState(registered);
  const [choice, setChoice] = useState<{ wallet: SolanaWallet; account: WalletAccount } | null>(
    null,
  );
  const wallet = choice?.wallet;

  useEffect(() => getWallets().on("register", () => setAvailable(registered())), []);
  useEffect(
    () =>
      wallet?.features["standard:events"]?.on("change", () => {
        const account = wallet.accounts.find(onSolana);
        setChoice(account ? { wallet, account } : null);
      }),
    [wallet],
  );

  useEffect(() => {
    const wallet = available.find(({ name }) => name === remembered());
    // A silent request opens no window, and a wallet that is locked offers no account.
    void wallet?.features["standard:connect"].connect({ silent: true }).then(
      ({ accounts }) => {
        const account = accounts.find(onSolana);
        if (account) setChoice((chosen) => chosen ?? { wallet, account });
      },
      () => undefined,
    );
  }, [available]);

  const connect = async (wallet: SolanaWallet): Promise<void> => {
    const account = (await wallet.features["standard:connect"].connect()).accounts.find(onSolana);
    if (!account) throw new Error("The wallet offered no Solana account.");
    remembered(wallet.name);
    setChoice({ wallet, account });
  };
  const connected: Connected | null = choice && {
    address: address(choice.account.address),
    async sign(transaction) {
      const [output] = await choice.wallet.features["solana:signTransaction"].signTransaction({
        account: choice.account,
        transaction,
      });
      if (!output) throw new Error("The wallet signed nothing.");
      return output.signedTransaction;
    },
    disconnect() {
      remembered(null);
      setChoice(null);
      void choice.wallet.features["standard:disconnect"]?.disconnect();
    },
  };
  return <WalletContext value={{ available, connected, connect }}>{children}</WalletContext>;
}

export function useWallets(): Wallets {
  const wallets = use(WalletContext);
  if (!wallets) throw new Error("useWallets needs a WalletProvider");
  return wallets;
}
