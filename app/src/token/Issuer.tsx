import * as sdk from "@frs/sdk";
import { isAddress } from "@solana/kit";
import type { FormEvent, ReactNode } from "react";

import { rpc } from "../chain/connection";
import { useWallets } from "../chain/wallet";
import { Notice } from "../components/Notice";
import { Field, Panel } from "../components/parts";
import { asset, unitsTitle } from "./denomination";
import { issueFigures } from "./refusals";
import { Requests } from "./Requests";
import { useReview } from "./Review";

export function Issuer({ token }: { token: sdk.Token }): ReactNode {
  const review = useReview();
  const issuer = token.config.issuer.key;
  const isIssuer = useWallets().connected?.address === issuer;

  const issue = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const field = (name: string): string => String(form.get(name)).trim();
    const added = (): bigint => sdk.parseQuantity(field("asset"), sdk.unitOf(token.config));
    review({
      title: "Issue",
      figures: (token, code) => issueFigures(token, added(), code),
      build(token, signer, checking) {
        const to = field("to") || signer.address;
        if (!isAddress(to)) throw new Error("The recipient is not a Solana address.");
        return sdk.issue(rpc, token, {
          ...checking,
          signer,
          to,
          asset: added(),
          reference: field("reference"),
        });
      },
    });
  };
  const actions = (request: sdk.Request): ReactNode => {
    // No other request ever has its sequence number, so pressing twice cannot fulfil twice.
    const reference = `request-${request.sequence}`;
    const fulfil = (): void =>
      review({
        title: "Fulfil the request",
        build: (token, signer) => sdk.fulfilRequest(token, { signer, request, reference }),
      });
    const reject = (): void =>
      review({
        title: "Reject the request",
        build: (token, signer) => sdk.rejectRequest(rpc, token, { signer, request }),
      });
    return (
      <div className="buttons">
        <button disabled={!isIssuer} onClick={fulfil}>
          Fulfil
        </button>
        <button disabled={!isIssuer} onClick={reject} className="quiet">
          Reject
        </button>
      </div>
    );
  };

  return (
    <>
      {!isIssuer && (
        <Notice tone="info" title="Only the issuer can act here.">
          Connect the wallet <code>{issuer}</code>.
        </Notice>
      )}
      <Panel title="Open requests">
        <Requests token={token} actions={actions} />
      </Panel>
      <Panel
        title="Issue"
        note={`For the ${asset(token)} that has entered the vault. A reference is accepted once, so an order that is sent twice happens once.`}
      >
        <form className="fields" onSubmit={issue}>
          <Field label={`${unitsTitle(token)} added`} name="asset" required />
          <Field label="Reference" name="reference" required />
          <Field label="Recipient (default: you)" name="to" />
          <button disabled={!isIssuer}>Review issue</button>
        </form>
      </Panel>
    </>
  );
}
