/** The recovery that is under way, with what one role can do about it. */

import * as sdk from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { Key } from "../components/Key";
import { Facts, Panel } from "../components/parts";
import { moment } from "../format";
import { useReview } from "../token/Review";

export function Recovery({
  token,
  role,
}: {
  token: sdk.Token;
  role: "admin" | "guardian" | "heir";
}): ReactNode {
  const review = useReview();
  const { heir, recovery, opposed } = sdk.successionOf(token);
  const standing = recovery ?? opposed;
  if (!heir || !standing) return null;

  const { newAdmin, seconded, readyAt, deadline } = standing;
  const own = role === "heir" ? heir : token.config[role].key;
  const step = (
    title: string,
    className: string,
    actor: Address,
    build: typeof sdk.cancelRecovery,
  ): ReactNode => (
    <button
      className={className}
      onClick={() =>
        review({ title, actor, build: (token, { signer }) => build(token, { signer, newAdmin }) })
      }
    >
      {title}
    </button>
  );
  const note = opposed
    ? "The admin has cancelled it, so it cannot be finished. If the admin's key is stolen, the guardian can second it even so."
    : seconded
      ? "The guardian has seconded it. The admin cannot cancel it, and no change of a role or a limit can be applied."
      : "The heir alone asks for it. If the guardian seconds it, it waits one notice period from then.";
  return (
    <Panel title={opposed ? "A cancelled recovery" : "The recovery"} note={note}>
      <Facts
        rows={[
          ["New admin", <Key value={newAdmin} of="the new admin" whole />],
          ["Its wait ends", moment(readyAt)],
          ["It lapses after", moment(deadline)],
        ]}
      />
      <div className="buttons">
        {recovery &&
          token.time >= readyAt &&
          role !== "guardian" &&
          step("Finish, as the new admin", "", newAdmin, sdk.finishRecovery)}
        {role === "guardian" &&
          !seconded &&
          step(
            opposed ? "Overrule the admin" : "Second the recovery",
            "grave",
            own,
            sdk.secondRecovery,
          )}
        {(role !== "admin" || (recovery && !seconded)) &&
          step("Cancel the recovery", "quiet", own, sdk.cancelRecovery)}
      </div>
    </Panel>
  );
}
