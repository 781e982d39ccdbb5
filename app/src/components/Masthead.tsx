import { type ReactNode, useState } from "react";

import { host, httpUrl, switchTo } from "../chain/connection";
import { useWallets } from "../chain/wallet";
import { Connect } from "./Connect";
import { Dialog } from "./Dialog";
import { Key } from "./Key";
import { Notice } from "./Notice";
import { Field } from "./parts";

function NodeForm(): ReactNode {
  const [refused, setRefused] = useState(false);
  const submit = (form: FormData): void => {
    const url = httpUrl(String(form.get("url")).trim());
    if (url) switchTo(url);
    else setRefused(true);
  };
  return (
    <form action={submit}>
      <Field
        label="RPC URL"
        name="url"
        inputMode="url"
        hint={`Now ${host}. The URL is kept in this browser only.`}
        required
      />
      {refused && <Notice tone="warning" title="An RPC URL starts with https:// or http://." />}
      <div className="buttons">
        <button>Use this node</button>
        <button type="button" className="quiet" onClick={() => switchTo(null)}>
          Use the site's own
        </button>
      </div>
    </form>
  );
}

export function Masthead(): ReactNode {
  const { connected } = useWallets();
  const [open, setOpen] = useState<"node" | "wallet" | null>(null);
  const close = (): void => setOpen(null);

  return (
    <>
      <header className="masthead">
        <div>
          <a className="brand" href="#/">
            <img src="./mark.svg" alt="" width={32} height={32} />
            FRS <span>Reserve Monitor</span>
          </a>
          <div className="buttons">
            <button className="quiet" onClick={() => setOpen("node")}>
              Node: {host}
            </button>
            <button className="brass" onClick={() => setOpen("wallet")}>
              {connected
                ? `Wallet ${connected.address.slice(0, 4)}…${connected.address.slice(-4)}`
                : "Connect a wallet"}
            </button>
          </div>
        </div>
      </header>
      {open === "node" && (
        <Dialog title="RPC node" onClose={close}>
          <NodeForm />
        </Dialog>
      )}
      {open === "wallet" && (
        <Dialog title="Wallet" onClose={close}>
          {connected ? (
            <>
              <p role="status">
                Connected as <Key value={connected.address} of="your address" whole />
              </p>
              <button onClick={connected.disconnect}>Disconnect</button>
            </>
          ) : (
            <Connect />
          )}
        </Dialog>
      )}
    </>
  );
}
