import * as sdk from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { useHistory } from "../chain/history";
import { useHoldings } from "../chain/queries";
import { useWallets } from "../chain/wallet";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { Panel } from "../components/parts";
import { Desks } from "../desk/Desks";
import { amount } from "../format";
import { tokenUrl } from "../route";
import { asset, unit } from "../token/denomination";
import { HistoryState } from "../token/HistoryState";
import { Cover } from "../token/Judgement";
import { Calculator } from "./Calculator";
import { Lookup } from "./Lookup";
import { PastRequests } from "./PastRequests";
import { Redeem } from "./Redeem";
import { Statement } from "./Statement";

function Balance({ token, held }: { token: sdk.Token; held: bigint }): ReactNode {
  const booked = sdk.tokensToAsset(held, sdk.qAt(token));
  const isShort = sdk.checkCover(token).state === "fails";
  return (
    <dl className="identity stacked">
      <div>
        <dt>Tokens, outside escrow</dt>
        <dd>{amount(held)}</dd>
      </div>
      {isShort && (
        <div className="danger">
          <dt>What the last count covers</dt>
          <dd>
            <span className="word">
              {amount(sdk.coveredAsset(token, booked) ?? 0n)} {unit(token)}
            </span>
            <small>The vault is short. This is their share of what was counted.</small>
          </dd>
        </div>
      )}
      <div>
        <dt>Their {asset(token)}, on the books</dt>
        <dd>
          {amount(booked)} {unit(token)}
          {!isShort && <Cover token={token} asset={booked} />}
        </dd>
      </div>
    </dl>
  );
}

function Position({ token, owner }: { token: sdk.Token; owner: Address }): ReactNode {
  const [holdings, reading] = [useHoldings(token, owner), useHistory(token)];
  const held = holdings.data?.reduce((sum, { tokens }) => sum + tokens, 0n) ?? 0n;
  return (
    <>
      <div className="columns">
        <Panel title="Holding" note={<Key value={owner} of="the holder" whole />}>
          <Loaded query={holdings} what="the balance">
            {() => <Balance token={token} held={held} />}
          </Loaded>
        </Panel>
        <Calculator token={token} held={held} />
      </div>
      <Desks token={token} owner={owner} source={holdings.data?.[0]?.account} />
      {holdings.data && <Redeem token={token} owner={owner} holdings={holdings.data} />}
      <HistoryState reading={reading} />
      <PastRequests token={token} owner={owner} history={reading.history} />
      <Statement token={token} owner={owner} history={reading.history} />
    </>
  );
}

export function Holding({ token, owner }: { token: sdk.Token; owner?: Address }): ReactNode {
  const { connected } = useWallets();
  const { mint } = token.addresses;
  return (
    <>
      <Lookup mint={mint} url={tokenUrl(mint, "holding")} owner={owner} purpose="redeem">
        {(owner) => <Position token={token} owner={owner} />}
      </Lookup>
      {!connected && !owner && <Calculator token={token} />}
    </>
  );
}
