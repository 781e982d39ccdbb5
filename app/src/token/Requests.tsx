import { qAt, type Request, type Token, tokensToAsset } from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { useRequests } from "../chain/queries";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { Table } from "../components/Table";
import { date, short } from "../format";
import { unitsTitle } from "./denomination";
import { Cover } from "./Judgement";

/** The open requests of one `holder`, or of all, each with its `actions`. */
export function Requests({
  token,
  holder,
  actions,
}: {
  token: Token;
  holder?: Address;
  actions: (request: Request) => ReactNode;
}): ReactNode {
  const headings = [
    "Request",
    ...(holder ? [] : ["Holder"]),
    "Made",
    "Tokens#",
    `${unitsTitle(token)} today#`,
    "At least#",
    "Action",
  ];
  return (
    <Loaded query={useRequests(token, holder)} what="the requests">
      {(requests) =>
        requests.length === 0 ? (
          <p className="note">There are no open requests.</p>
        ) : (
          <Table
            label="Open requests"
            headings={headings}
            rows={requests.map((request) => [
              request.sequence,
              `Request ${request.id}`,
              ...(holder ? [] : [<Key value={request.holder} of="the holder" />]),
              date(request.requestedAt),
              short(request.tokens),
              <>
                {short(tokensToAsset(request.tokens, qAt(token)))}
                <Cover token={token} asset={tokensToAsset(request.tokens, qAt(token))} />
              </>,
              short(request.minAsset),
              actions(request),
            ])}
          />
        )
      }
    </Loaded>
  );
}
