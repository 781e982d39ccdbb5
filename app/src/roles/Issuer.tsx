import * as sdk from "@frs/sdk";
import { type ReactNode, useState } from "react";

import { rpc } from "../chain/connection";
import { Choice, Field, Form, Panel } from "../components/parts";
import { parseAddress } from "../input";
import { asset, unitsTitle } from "../token/denomination";
import { type Action, useReview } from "../token/Review";
import { Answers } from "./Answers";
import { Receipts } from "./Receipts";
import { Role } from "./Role";
import { Room } from "./Room";

export function Issuer({ token }: { token: sdk.Token }): ReactNode {
  const review = useReview();
  const [measure, setMeasure] = useState<"asset" | "tokens">("asset");
  const act = (title: string, build: Action["build"]): void =>
    review({ title, build, actor: token.config.issuer.key });
  const quantity = (text: string): bigint => sdk.parseQuantity(text, sdk.unitOf(token.config));

  const issue = (field: (name: string) => string): void =>
    act("Issue", (token, acting) =>
      sdk.issue(rpc, token, {
        ...acting,
        to: parseAddress(field("to") || acting.signer.address, "recipient"),
        asset: quantity(field("asset")),
        reference: field("reference"),
      }),
    );
  const redeem = (field: (name: string) => string): void =>
    act("Redeem", (token, acting) => {
      const typed = field("amount");
      const size = /^all$/i.test(typed)
        ? { tokens: "all" as const }
        : measure === "asset"
          ? { asset: quantity(typed) }
          : { tokens: sdk.parseAmount(typed) };
      return sdk.redeem(rpc, token, { ...acting, ...size, reference: field("reference") });
    });

  return (
    <Role token={token} name="issuer">
      <Room token={token} />
      <Answers token={token} />
      <Panel
        title="Issue"
        note={`For the ${asset(token)} that has entered the vault. A reference is accepted once, so an order that is sent twice happens once.`}
      >
        <Form onSubmit={issue}>
          <Field label={`${unitsTitle(token)} added`} name="asset" required />
          <Field label="Reference" name="reference" required />
          <Field label="Recipient (default: the issuer)" name="to" />
          <button>Review issue</button>
        </Form>
      </Panel>
      <Panel
        title="Redeem"
        note={`Burn the issuer's own tokens, for the ${asset(token)} that leaves the vault.`}
      >
        <Form onSubmit={redeem}>
          <Field label="Amount, or ALL" name="amount" required />
          <Choice
            label="Measured in"
            options={{ asset: unitsTitle(token), tokens: "Tokens" }}
            value={measure}
            onChange={setMeasure}
          />
          <Field label="Reference" name="reference" required />
          <button>Review redemption</button>
        </Form>
      </Panel>
      <Receipts token={token} />
    </Role>
  );
}
