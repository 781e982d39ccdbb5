/** The orders that were executed, each under its reference. */

import { fetchReceipt, OrderKind, type Token } from "@frs/sdk";
import { getBase16Decoder, type ReadonlyUint8Array } from "@solana/kit";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";

import { describe, rpc } from "../chain/connection";
import { useHistory } from "../chain/history";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";
import { Field, Form, Panel } from "../components/parts";
import { Table } from "../components/Table";
import { moment, short } from "../format";
import { inline, unit } from "../token/denomination";
import { HistoryState } from "../token/HistoryState";
import { summary } from "../token/sentences";

const PAGE = 10;
const KINDS: Record<OrderKind, string> = {
  [OrderKind.Issue]: "An issue",
  [OrderKind.RedeemAsset]: "A redemption",
  [OrderKind.RedeemTokens]: "A redemption",
  [OrderKind.Fulfil]: "A fulfilment",
  [OrderKind.Release]: "A release",
};

/** Its text, or in hex the hash that stands for a long one. */
function referenceOf(bytes: ReadonlyUint8Array): string {
  const text = new TextDecoder().decode(new Uint8Array(bytes)).replace(/\0+$/, "");
  return /^[^\p{C}\ufffd]+$/u.test(text) ? inline(text) : getBase16Decoder().decode(bytes);
}

/** It asks the chain for the receipt itself, so it needs no history. */
function Find({ token }: { token: Token }): ReactNode {
  const {
    mutate,
    data: receipt,
    error,
  } = useMutation({
    mutationFn: (reference: string) => fetchReceipt(rpc, token, reference),
    networkMode: "always",
  });
  return (
    <>
      <Form onSubmit={(field) => mutate(field("reference"))}>
        <Field label="Find an order by its reference" name="reference" required />
        <button className="quiet">Find</button>
      </Form>
      {error && <Notice tone="danger" title={describe(error)} />}
      {receipt === null && (
        <Notice tone="info" title="No order with that reference has been executed." />
      )}
      {receipt && (
        <Notice tone="info" title="It was executed.">
          {KINDS[receipt.kind]} of {short(receipt.asset)} {unit(token)} and {short(receipt.tokens)}{" "}
          tokens, on {moment(receipt.time)}.
        </Notice>
      )}
    </>
  );
}

export function Receipts({ token }: { token: Token }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const reading = useHistory(token);
  const orders = reading.history.events.filter((event) => "reference" in event).reverse();
  return (
    <Panel title="Receipts">
      <Find token={token} />
      <HistoryState reading={reading} />
      {orders.length > 0 && (
        <Table
          label="Executed orders"
          headings={["Reference", "Order", "Time", "Transaction"]}
          rows={orders
            .slice(0, shown)
            .map((event) => [
              event.header.sequence,
              referenceOf(event.reference),
              summary(event, unit(token), reading.history),
              moment(event.header.time),
              <Key value={event.signature} of={`transaction ${event.header.sequence}`} />,
            ])}
        />
      )}
      {orders.length > shown && (
        <button className="quiet" onClick={() => setShown(shown + PAGE)}>
          Show earlier receipts
        </button>
      )}
    </Panel>
  );
}
