import * as sdk from "@frs/sdk";
import { type ReactNode, useState } from "react";

import { describe } from "../chain/connection";
import { Facts, Field, Panel } from "../components/parts";
import { amount, date, isoDate, plain } from "../format";
import { asset, unit } from "../token/denomination";
import { Cover } from "../token/Judgement";

function cost(token: sdk.Token, tokensText: string, until: string): [string, ReactNode][] {
  const tokens = sdk.parseAmount(tokensText);
  const milliseconds = Date.parse(`${until}T23:59:59Z`);
  if (Number.isNaN(milliseconds)) throw new RangeError("Choose a date");
  const end = BigInt(milliseconds / 1000);
  if (end < token.time || end > token.time + 100n * sdk.YEAR)
    throw new RangeError("Choose a date from today to 100 years ahead");

  const [now, then] = [
    sdk.tokensToAsset(tokens, sdk.qAt(token)),
    sdk.tokensToAsset(tokens, sdk.qAt(token, end)),
  ];
  const booked = (held: bigint): ReactNode => (
    <>
      {amount(held)} {unit(token)}
      <Cover token={token} asset={held} />
    </>
  );
  return [
    [`The ${asset(token)} today`, booked(now)],
    [`The ${asset(token)} on ${date(end)}`, booked(then)],
    ["Cost of holding", `${amount(now - then)} ${unit(token)}`],
  ];
}

export function Calculator({ token, held = 0n }: { token: sdk.Token; held?: bigint }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [until, setUntil] = useState(isoDate(token.time + sdk.YEAR));
  const tokens = typed ?? (held > 0n ? plain(held) : "100");

  let [rows, problem]: [[string, ReactNode][], string] = [[], ""];
  try {
    rows = cost(token, tokens, until);
  } catch (error) {
    problem = `${describe(error)}.`;
  }
  return (
    <Panel
      title="The cost of holding"
      note="On the books, by the published schedule, with any announced change. Your number of tokens stays the same."
    >
      <div className="fields">
        <Field
          label="Tokens held"
          inputMode="decimal"
          value={tokens}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Field
          label="Until"
          type="date"
          value={until}
          min={isoDate(token.time)}
          onChange={(event) => setUntil(event.target.value)}
        />
      </div>
      <div aria-live="polite">
        {problem ? <p className="problem">{problem}</p> : <Facts rows={rows} />}
      </div>
    </Panel>
  );
}
