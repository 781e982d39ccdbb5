import { isOffCurveAddress } from "@solana/kit";
import { useIsMutating } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";

import { useWallets } from "../chain/wallet";
import { Connect } from "../components/Connect";
import { Dialog } from "../components/Dialog";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";
import { Proposing } from "./Proposing";
import type { Reviewing } from "./reviewing";
import { Signing } from "./Signing";

function ByWallet(reviewing: Reviewing): ReactNode {
  const { connected } = useWallets();
  const { actor, version } = reviewing;
  if (connected && connected.address === (actor ?? connected.address))
    return <Signing key={`${connected.address} ${version}`} {...reviewing} wallet={connected} />;
  return (
    <>
      {actor && (
        <Notice
          tone={connected ? "warning" : "info"}
          title={connected ? "The connected wallet cannot sign this." : "One key can sign this."}
        >
          Connect <Key value={actor} whole />
        </Notice>
      )}
      <Connect />
    </>
  );
}

/** Shows what an action will do, and then has a wallet sign it, or copies it out for a multisig. */
export function ReviewDialog({
  title,
  onClose,
  ...reviewing
}: Reviewing & { title: string; onClose: () => void }): ReactNode {
  const { actor } = reviewing;
  const { connected } = useWallets();
  const [isProposal, setProposal] = useState(
    actor !== undefined && isOffCurveAddress(actor) && connected?.address !== actor,
  );
  // Leaving a transaction that is on its way would hide its outcome.
  const isSending = useIsMutating() > 0;
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="switch" role="group" aria-label="Who signs">
        {[false, true].map((choice) => (
          <button
            key={String(choice)}
            aria-pressed={choice === isProposal}
            disabled={isSending}
            onClick={() => setProposal(choice)}
          >
            {choice ? "Squads proposal" : "Wallet"}
          </button>
        ))}
      </div>
      {isProposal ? <Proposing {...reviewing} /> : <ByWallet {...reviewing} />}
    </Dialog>
  );
}
