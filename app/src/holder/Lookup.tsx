/** Whose holding is shown: the address in the URL, or else the connected wallet. */

import { checkAddress, findTokenAddresses, type Identity } from "@frs/sdk";
import { type Address, isAddress } from "@solana/kit";
import { useQuery } from "@tanstack/react-query";
import { Fragment, type ReactNode, useState } from "react";

import { program, rpc } from "../chain/connection";
import { useWallets } from "../chain/wallet";
import { Connect } from "../components/Connect";
import { Loaded } from "../components/Loaded";
import { Notice } from "../components/Notice";
import { Field, Form, Panel } from "../components/parts";

interface Props {
  mint: Address;
  /** The view's URL, without a holder. */
  url: string;
  owner?: Address;
  /** What a wallet can do here. */
  purpose: string;
  children: (owner: Address) => ReactNode;
}

function Checked({ mint, url, owner, children }: Props & { owner: Address }): ReactNode {
  const query = useQuery({
    queryKey: ["identity", mint, owner],
    async queryFn(): Promise<Identity & { doubt?: string }> {
      let doubt;
      const identity = await checkAddress(rpc, await findTokenAddresses(mint, program), {
        address: owner,
        use: "owner",
        name: "holder",
        onWarning: ({ message }) => (doubt = message),
      });
      return { ...identity, doubt };
    },
  });
  return (
    <Loaded query={query} what="that address">
      {(identity) => (
        <>
          {identity.doubt && (
            <Notice tone="warning" title="Check the address.">
              {identity.doubt}.
            </Notice>
          )}
          {"owner" in identity && (
            <Notice tone="info" title="That is a token account.">
              What follows is all that <a href={`${url}/${identity.owner}`}>its owner</a> holds.
            </Notice>
          )}
          {children("owner" in identity ? identity.owner : owner)}
        </>
      )}
    </Loaded>
  );
}

export function Lookup(props: Props): ReactNode {
  const { url, owner, purpose, children } = props;
  const { connected } = useWallets();
  const [isRefused, setRefused] = useState(false);
  const submit = (field: (name: string) => string): void => {
    // Anything else may be a secret, which must stay out of the URL and the browser's history.
    setRefused(!isAddress(field("owner")));
    if (isAddress(field("owner"))) location.hash = `${url}/${field("owner")}`;
  };
  return (
    <>
      <Panel
        title="Look up a holder"
        note={
          !connected &&
          `Any address can be looked up. To ${purpose}, connect its wallet or copy out a proposal.`
        }
        action={
          owner && connected && owner !== connected.address && <a href={url}>Back to your wallet</a>
        }
      >
        <Form onSubmit={submit}>
          <Field label="A wallet's or a vault's address" name="owner" required />
          <button className="quiet">Look up</button>
        </Form>
        {isRefused && <Notice tone="warning" title="That is not a Solana address." />}
        {!connected && !owner && <Connect />}
      </Panel>
      {owner ? (
        <Checked key={owner} {...props} owner={owner} />
      ) : (
        connected && <Fragment key={connected.address}>{children(connected.address)}</Fragment>
      )}
    </>
  );
}
