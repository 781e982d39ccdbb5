/** The announced changes, which the admin applies or withdraws, and the guardian vetoes. */

import * as sdk from "@frs/sdk";
import type { ReactNode } from "react";

import { Panel } from "../components/parts";
import { date, moment } from "../format";
import { unit } from "../token/denomination";
import { type Action, useReview } from "../token/Review";
import { type Announced, changesOf, describeChange } from "../token/sentences";

export function Pending({
  token,
  role,
}: {
  token: sdk.Token;
  role: "admin" | "guardian";
}): ReactNode {
  const review = useReview();
  const [{ nextChange }, changes] = [sdk.quote(token), changesOf(token)];
  const isHeldUp = sdk.successionOf(token).recovery?.seconded;
  const verb = role === "admin" ? "Withdraw" : "Veto";
  const cancel = (build: Action["build"]): ReactNode => (
    <button
      className={role === "admin" ? "quiet" : "grave"}
      onClick={() => review({ title: `${verb} the change`, actor: token.config[role].key, build })}
    >
      {verb}
    </button>
  );
  const item = (change: Announced): ReactNode => {
    const setting = change.setting === "Heir" ? null : sdk.Setting[change.setting];
    const isReady = token.time >= change.readyAt && !isHeldUp;
    const successor = change.setting === "Admin" ? token.config.admin.next : undefined;
    const isOwn = role === "guardian" && change.setting === "Guardian";
    const apply = (): void =>
      review({
        title: "Apply the change",
        actor: successor,
        build(token, { signer, within }) {
          // A new admin signs for itself. Any other value in place of this one must wait out the notice.
          const { notice } = token.config;
          const deadline = successor || within > notice ? undefined : token.time + notice - 1n;
          return setting === null
            ? sdk.applyHeir(token, { signer, deadline })
            : sdk.applyChange(token, { signer, setting, deadline });
        },
      });
    return (
      <li key={change.setting}>
        <p>
          Change {describeChange(change, unit(token))}
          <small>
            {successor ? "The new admin" : "Anyone"} can apply it{" "}
            {isReady ? "now" : `from ${moment(change.readyAt)}`}
            {isHeldUp && ", but not while a seconded recovery is under way"}.
            {isOwn && " A guardian cannot veto its own replacement."}
          </small>
        </p>
        <div className="buttons">
          {role === "admin" && isReady && <button onClick={apply}>Apply</button>}
          {!isOwn &&
            cancel((token, { signer }) =>
              setting === null
                ? sdk.cancelHeir(token, { signer })
                : sdk.cancelChange(token, { signer, setting }),
            )}
        </div>
      </li>
    );
  };
  return (
    <Panel title="Announced changes">
      {!nextChange && changes.length === 0 ? (
        <p className="note">There are none.</p>
      ) : (
        <ul className="pending">
          {nextChange && (
            <li>
              <p>
                Change the rate to {sdk.formatRate(nextChange.rate)} on{" "}
                {date(nextChange.effectiveAt)}
                <small>It is final from {moment(nextChange.checkpoint)}.</small>
              </p>
              {cancel((token, { signer }) => sdk.cancelRate(token, { signer }))}
            </li>
          )}
          {changes.map(item)}
        </ul>
      )}
    </Panel>
  );
}
