import { qAt, type Request, type Token, tokensToAsset } from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { useRequests } from "../chain/queries";
import { Loaded } from "../components/Loaded";
import { Table } from "../components/parts";
import { date, short } from "../format";
import { unitsTitle } from "./denomination";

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
    ...(holder ? [] : ["Holder"]),
    "Id#",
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
          <Table label="Open requests" headings={headings}>
            {requests.map((request) => (
              <tr key={request.sequence}>
                {!holder && (
                  <td>
                    <code className="clipped">{request.holder}</code>
                  </td>
                )}
                <td className="number">{String(request.id)}</td>
                <td>{date(request.requestedAt)}</td>
                <td className="number">{short(request.tokens)}</td>
                <td className="number">{short(tokensToAsset(request.tokens, qAt(token)))}</td>
                <td className="number">{short(request.minAsset)}</td>
                <td>{actions(request)}</td>
              </tr>
            ))}
          </Table>
        )
      }
    </Loaded>
  );
}
