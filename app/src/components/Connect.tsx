import { type ReactNode, useState } from "react";

import { describe } from "../chain/connection";
import { useWallets } from "../chain/wallet";
import { Notice } from "./Notice";

/** One button for each wallet that the browser has. */
export function Connect(): ReactNode {
  const { available, connect } = useWallets();
  const [failure, setFailure] = useState("");

  if (available.length === 0)
    return (
      <p className="note">
        No Solana wallet was found in this browser. Install one, and load this page again.
      </p>
    );
  return (
    <>
      <div className="buttons">
        {available.map((wallet) => (
          <button
            key={wallet.name}
            onClick={() => connect(wallet).catch((error: unknown) => setFailure(describe(error)))}
          >
            Connect {wallet.name}
          </button>
        ))}
      </div>
      {failure && (
        <Notice tone="warning" title="The wallet did not connect.">
          {failure}
        </Notice>
      )}
    </>
  );
}
