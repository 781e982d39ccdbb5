import { pause, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { Panel } from "../components/parts";
import { useReview } from "../token/Review";
import { Pending } from "./Pending";
import { Recovery } from "./Recovery";
import { Role } from "./Role";

export function Guardian({ token }: { token: Token }): ReactNode {
  const review = useReview();
  const stop = (): void =>
    review({
      title: "Pause",
      actor: token.config.guardian.key,
      build: (token, { signer }) => pause(token, { signer }),
    });
  return (
    <Role token={token} name="guardian">
      <Recovery token={token} role="guardian" />
      <div className="columns">
        <Panel
          title="Pause"
          note="A pause stops issuing and redeeming at once. Transfers and carry go on. Only the admin can unpause."
        >
          {token.config.paused ? (
            <p>The token is paused.</p>
          ) : (
            <button className="grave" onClick={stop}>
              Pause issuing and redeeming
            </button>
          )}
        </Panel>
        <Pending token={token} role="guardian" />
      </div>
    </Role>
  );
}
