import { backing, type Token } from "@frs/sdk";
import { getBase16Decoder } from "@solana/kit";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";

import { useHistory } from "../chain/history";
import { Notice } from "../components/Notice";
import { Facts, Panel, Untrusted, Uri } from "../components/parts";
import { amount, moment } from "../format";
import { unit } from "./denomination";
import { UnknownEvents } from "./HistoryState";

const MAX_BYTES = 64 * 2 ** 20;

async function sha256(file: File): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error("It is over the limit of 64 MiB.");
  return getBase16Decoder().decode(
    new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer())),
  );
}

function BarList({ token }: { token: Token }): ReactNode {
  const proof = backing(token);
  const {
    mutate: check,
    data: hash,
    variables: file,
    error,
  } = useMutation({ mutationFn: sha256, networkMode: "always" });

  // Anywhere on the page will do, so that a near miss does not open the file instead.
  useEffect(() => {
    const listening = new AbortController();
    const drop = (event: DragEvent): void => {
      event.preventDefault();
      const dropped = event.dataTransfer?.files[0];
      if (dropped) check(dropped);
    };
    addEventListener("dragover", (event) => event.preventDefault(), listening);
    addEventListener("drop", drop, listening);
    return () => listening.abort();
  }, [check]);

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
        <label className="drop">
          Drop a bar list here, or choose one
          <input
            type="file"
            onChange={({ target }) => target.files?.[0] && check(target.files[0])}
          />
        </label>
        {error && (
          <Notice tone="danger" title="The file was not checked.">
            {error.message}
          </Notice>
        )}
        {hash === proof.sha256 && (
          <Notice tone="good" title="This is the attested bar list.">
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
            ["By", <code>{token.config.attestor.key}</code>],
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
