/** The issuer's answers to open requests: it fulfils one, or rejects it. */

import * as sdk from "@frs/sdk";
import { type ReactNode, useState } from "react";

import { describe, rpc } from "../chain/connection";
import { useObstacles, useRequests } from "../chain/queries";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";
import { Field, Form, Panel } from "../components/parts";
import { short } from "../format";
import { unit, unitsTitle } from "../token/denomination";
import { Requests } from "../token/Requests";
import { useReview } from "../token/Review";

export function Answers({ token }: { token: sdk.Token }): ReactNode {
  const [review, actor] = [useReview(), token.config.issuer.key];
  const requests = useRequests(token).data ?? [];
  const obstacles = useObstacles(token, requests);
  const [sequence, setSequence] = useState<bigint>();
  const chosen = requests.find((it) => it.sequence === sequence);
  const canFulfil = (request: sdk.Request): boolean =>
    obstacles.data?.get(request.sequence) === null;

  const fulfil = (request: sdk.Request, exactly?: string): void =>
    review({
      title: "Fulfil the request",
      actor,
      build(token, acting) {
        // No other request ever has its sequence number, so pressing twice cannot fulfil twice.
        const order = { ...acting, request, reference: `request-${request.sequence}` };
        const asset = exactly ? sdk.parseQuantity(exactly, sdk.unitOf(token.config)) : undefined;
        if (asset !== undefined && sdk.isForAsset(request) && asset > request.minAsset)
          acting.warn([
            "That is more than was asked for.",
            `The holder asked for ${short(request.minAsset)} ${unit(token)}.`,
          ]);
        return asset !== undefined || sdk.isForAsset(request)
          ? sdk.fulfilAsset(rpc, token, { ...order, asset })
          : sdk.fulfilRequest(token, order);
      },
    });
  const reject = (request: sdk.Request, memo?: string): void =>
    review({
      title: "Reject the request",
      actor,
      memo,
      build: (token, { signer }) => sdk.rejectRequest(rpc, token, { signer, request, memo }),
    });
  const actions = (request: sdk.Request): ReactNode => {
    const obstacle = obstacles.data?.get(request.sequence);
    const isChosen = request.sequence === sequence;
    return (
      <>
        <div className="buttons">
          {canFulfil(request) && <button onClick={() => fulfil(request)}>Fulfil</button>}
          <button onClick={() => reject(request)} className="quiet">
            Reject
          </button>
          <button
            className="quiet"
            aria-expanded={isChosen}
            onClick={() => setSequence(isChosen ? undefined : request.sequence)}
          >
            More
          </button>
        </div>
        {obstacle && <small>{obstacle}.</small>}
      </>
    );
  };

  return (
    <Panel title="Open requests">
      <Requests token={token} actions={actions} />
      {obstacles.error && (
        <Notice tone="danger" title="Could not read whether they can be fulfilled.">
          {describe(obstacles.error)}
        </Notice>
      )}
      {chosen && (
        <div key={chosen.sequence} className="answer">
          <p>
            Request {String(chosen.id)} of <Key value={chosen.holder} of="its holder" /> An exact
            amount burns only what it takes, and returns the other tokens.
          </p>
          {canFulfil(chosen) && (
            <Form onSubmit={(field) => fulfil(chosen, field("asset"))}>
              <Field label={`${unitsTitle(token)} delivered`} name="asset" required autoFocus />
              <button>Fulfil for this amount</button>
            </Form>
          )}
          <Form onSubmit={(field) => reject(chosen, field("reason"))}>
            <Field
              label="Reason, public for ever"
              name="reason"
              required
              autoFocus={!canFulfil(chosen)}
            />
            <button className="quiet">Reject with this reason</button>
          </Form>
        </div>
      )}
    </Panel>
  );
}
