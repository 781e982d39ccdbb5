import { checkCover, DAY, fetchStatement, type History, statementCsv, type Token } from "@frs/sdk";
import type { Address } from "@solana/kit";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { describe, rateLimit, rpc } from "../chain/connection";
import { Notice } from "../components/Notice";
import { Field, Form, Panel } from "../components/parts";
import { isoDate } from "../format";
import { parseTime } from "../input";
import { asset } from "../token/denomination";

/** How long a browser may take to start the download. */
const KEPT_MS = 60_000;

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

export function Statement({
  token,
  owner,
  history,
}: {
  token: Token;
  owner: Address;
  history: History;
}): ReactNode {
  const { mutate, data, error, isPending } = useMutation({
    async mutationFn(field: (name: string) => string) {
      const from = field("from") ? parseTime(field("from")) : undefined;
      const until = field("to") ? parseTime(field("to")) + DAY - 1n : undefined;
      const statement = await fetchStatement(rpc, token, history, {
        owner,
        from,
        until,
        rateLimit,
      });
      const name = `statement-${token.addresses.mint.slice(0, 8)}-${owner.slice(0, 8)}.csv`;
      download(name, statementCsv(statement));
      return statement;
    },
    networkMode: "always",
  });
  const [max, cover] = [isoDate(token.time), checkCover(token)];
  return (
    <Panel
      title="Statement"
      note={`The opening and closing balances, every movement, and the carry: the ${asset(token)} that these tokens paid for storage. Dates are in UTC, and figures are on the books.`}
    >
      <Form onSubmit={(field) => !isPending && mutate(field)}>
        <Field label="First day (optional)" name="from" type="date" max={max} />
        <Field label="Last day (optional)" name="to" type="date" />
        <button className="quiet" aria-disabled={isPending}>
          {isPending ? "Reading the accounts…" : "Download CSV"}
        </button>
      </Form>
      {error && (
        <Notice tone="danger" title="No statement was made.">
          {describe(error).replace(/\.?$/, ".")}
        </Notice>
      )}
      {data && cover.state === "fails" && (
        <Notice tone="warning" title="The vault does not hold all that the statement shows.">
          {cover.sentence}.
        </Notice>
      )}
      {data && (
        <Notice tone="info" title="The statement covers only these token accounts:">
          <code>{data.accounts.join(", ")}</code>
        </Notice>
      )}
    </Panel>
  );
}
