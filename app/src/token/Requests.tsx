import { isForAsset, lapsesAt, qAt, type Request, type Token, tokensToAsset } from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { useHistory } from "../chain/history";
import { useRequests } from "../chain/queries";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { type Row, Table } from "../components/Table";
import { date, moment, short } from "../format";
import { unitsTitle } from "./denomination";
import { Cover } from "./Judgement";
import { Memo } from "./Memo";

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
  const { history, isSearching } = useHistory(token, false);
  const headings = [
    "Request",
    ...(holder ? [] : ["Holder"]),
    "Made",
    "Tokens#",
    `${unitsTitle(token)} today#`,
    "At least#",
    "Action",
  ];
  const row = (request: Request): Row => {
    const [worth, lapse] = [tokensToAsset(request.tokens, qAt(token)), lapsesAt(token, request)];
    const event = history.events.find(({ header }) => header.sequence === request.sequence);
    return [
      request.sequence,
      <>
        Request {String(request.id)}
        {event ? (
          <Memo token={token} event={event} />
        ) : (
          !isSearching && <small>Its memo, if it has one, was not read.</small>
        )}
      </>,
      ...(holder ? [] : [<Key value={request.holder} of="the holder" />]),
      date(request.requestedAt),
      short(request.tokens),
      <>
        {short(worth)}
        <Cover token={token} asset={worth} />
      </>,
      <>
        {short(request.minAsset)}
        {isForAsset(request) && <small>With change</small>}
        {lapse !== null && (
          <small>{lapse > token.time ? `Lapses ${moment(lapse)}` : "Lapsed"}</small>
        )}
      </>,
      actions(request),
    ];
  };
  return (
    <Loaded query={useRequests(token, holder)} what="the requests">
      {(requests) =>
        requests.length === 0 ? (
          <p className="note">There are no open requests.</p>
        ) : (
          <Table label="Open requests" headings={headings} rows={requests.map(row)} />
        )
      }
    </Loaded>
  );
}
