import { backing, checkList, countsOf, type Token } from "@frs/sdk";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { type Reading, useHistory } from "../chain/history";
import { Drop, sha256 } from "../components/Drop";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";
import { Facts, Panel, Untrusted, Uri } from "../components/parts";
import { amount, moment } from "../format";
import { Counts } from "./Counts";
import { unit } from "./denomination";
import { HistoryState } from "./HistoryState";

const REPLACED = { tone: "warning", title: "This is an earlier bar list." } as const;
const SEARCHING = { tone: "info", title: "Looking through the earlier counts…" } as const;
const ANSWERS = {
  holds: { tone: "info", title: "This is the attested bar list." },
  doubtful: REPLACED,
  "not-checked": REPLACED,
  fails: { tone: "danger", title: "This is not the attested bar list." },
} as const;

function BarList({ token, reading }: { token: Token; reading: Reading }): ReactNode {
  const [proof, { history, isSearching }] = [backing(token), reading];
  const {
    mutate: check,
    data: hash,
    variables: file,
    error,
  } = useMutation({ mutationFn: sha256, networkMode: "always" });

  const finding = hash && checkList(token, history, hash);
  if (!countsOf(token, history).some((it) => it.sha256) && !/[^0]/.test(proof?.sha256 ?? "")) {
    return (
      <Panel title="Bar list">
        <p className="note">
          No count that was read names a bar list, so there is nothing to check one against.
        </p>
      </Panel>
    );
  }
  return (
    <div className="columns">
      <Panel
        title="Check a bar list"
        note="The file stays in your browser. Even saving it again changes its hash."
      >
        <Drop label="Drop a bar list here, or choose one" onFile={check} anywhere />
        {error && (
          <Notice tone="danger" title="The file was not checked.">
            {error.message}
          </Notice>
        )}
        {finding && (
          <Notice
            {...(isSearching && finding.state === "fails" ? SEARCHING : ANSWERS[finding.state])}
          >
            {finding.sentence}. The SHA-256 of <Untrusted text={file?.name ?? ""} /> is{" "}
            <code>{hash}</code>.
          </Notice>
        )}
      </Panel>
      {proof && (
        <Panel title="The last attestation">
          <Facts
            rows={[
              ["Counted", `${amount(proof.amount)} ${unit(token)}`],
              ["When", moment(proof.countedAt)],
              ["By", <Key value={token.config.attestor.key} of="the attestor" />],
              ["SHA-256", <code>{proof.sha256}</code>],
              ["Published at", <Uri uri={proof.uri} />],
            ]}
          />
        </Panel>
      )}
    </div>
  );
}

export function Verify({ token }: { token: Token }): ReactNode {
  const reading = useHistory(token);
  return (
    <>
      <BarList token={token} reading={reading} />
      <HistoryState reading={reading} />
      <Counts token={token} history={reading.history} />
    </>
  );
}
