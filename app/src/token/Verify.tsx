import { backing, type Token } from "@frs/sdk";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { useHistory } from "../chain/history";
import { Drop, sha256 } from "../components/Drop";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";
import { Facts, Panel, Untrusted, Uri } from "../components/parts";
import { amount, moment } from "../format";
import { unit } from "./denomination";
import { UnknownEvents } from "./HistoryState";

function BarList({ token }: { token: Token }): ReactNode {
  const proof = backing(token);
  const {
    mutate: check,
    data: hash,
    variables: file,
    error,
  } = useMutation({ mutationFn: sha256, networkMode: "always" });

  if (!proof || /^0+$/.test(proof.sha256)) {
    return (
      <Panel title="Bar list">
        <p className="note">
          No bar list has been attested for this token, so there is nothing to check one against.
        </p>
      </Panel>
    );
  }
  const detail = (
    <>
      The SHA-256 of <Untrusted text={file?.name ?? ""} /> is <code>{hash}</code>.
    </>
  );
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
        {hash === proof.sha256 && (
          <Notice tone="info" title="This is the attested bar list.">
            {detail}
          </Notice>
        )}
        {hash && hash !== proof.sha256 && (
          <Notice tone="danger" title="This is not the attested bar list.">
            {detail}
          </Notice>
        )}
      </Panel>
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
    </div>
  );
}

export function Verify({ token }: { token: Token }): ReactNode {
  return (
    <>
      <UnknownEvents history={useHistory(token).history} />
      <BarList token={token} />
    </>
  );
}
