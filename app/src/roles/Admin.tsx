import * as sdk from "@frs/sdk";
import type { ChangeArgs } from "@frs/sdk/generated";
import type { Address } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { rpc } from "../chain/connection";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";
import { Choice, Field, Form, Panel } from "../components/parts";
import { date, short, span } from "../format";
import { parseAddress, parseDays, parseTime } from "../input";
import { unit, units, unitsTitle } from "../token/denomination";
import { type Action, useReview } from "../token/Review";
import { Pending } from "./Pending";
import { Recovery } from "./Recovery";
import { Role } from "./Role";

type Setting = sdk.Change["__kind"] | "Heir";

interface Props {
  token: sdk.Token;
  act: (title: string, build: Action["build"]) => void;
}

const SETTINGS: Record<Setting, string> = {
  Issuer: "Issuer",
  Attestor: "Attestor",
  Guardian: "Guardian",
  Heir: "Heir",
  Beneficiary: "Beneficiary",
  Admin: "Admin",
  IssueCap: "Cap on issues",
  AttestationMaxAge: "Age limit of attestations",
};

const isNone = (text: string): boolean => /^(none|nobody)$/i.test(text);
const parseHolder = (text: string, name: string): Address | null =>
  isNone(text) ? null : parseAddress(text, name);

function parseChange(
  { config }: sdk.Token,
  __kind: ChangeArgs["__kind"],
  text: string,
): ChangeArgs {
  if (__kind === "IssueCap")
    return {
      __kind,
      fields: [isNone(text) ? sdk.MAX_AMOUNT : sdk.parseQuantity(text, sdk.unitOf(config))],
    };
  if (__kind === "AttestationMaxAge") return { __kind, fields: [parseDays(text)] };
  const name = __kind.toLowerCase();
  if (__kind === "Attestor" || __kind === "Guardian")
    return { __kind, fields: [parseHolder(text, name)] };
  return { __kind, fields: [parseAddress(text, name)] };
}

function Propose({ token, act }: Props): ReactNode {
  const [setting, setSetting] = useState<Setting>("Issuer");
  const labels: Partial<Record<Setting, string>> = {
    Attestor: "New address, or none",
    Guardian: "New address, or none",
    Heir: "New address, or none",
    IssueCap: `New cap in ${units(token)} a day, or none`,
    AttestationMaxAge: "New limit, in days",
  };
  const submit = (field: (name: string) => string): void =>
    act("Propose a change", (token, acting) =>
      setting === "Heir"
        ? sdk.proposeHeir(rpc, token, { ...acting, heir: parseHolder(field("value"), "heir") })
        : sdk.proposeCheckedChange(rpc, token, {
            ...acting,
            change: parseChange(token, setting, field("value")),
          }),
    );
  return (
    <Panel
      title="Change a role or a limit"
      note={`The change is public for ${span(token.config.notice)}, and can then be applied.`}
    >
      <Form onSubmit={submit}>
        <Choice label="What to change" options={SETTINGS} value={setting} onChange={setSetting} />
        <Field label={labels[setting] ?? "New address"} name="value" required />
        <button>Review change</button>
      </Form>
    </Panel>
  );
}

function Schedule({ token, act }: Props): ReactNode {
  const submit = (field: (name: string) => string): void =>
    act("Schedule a rate", (token, { signer, within }) => {
      const [rate, earliest] = [
        sdk.parseRate(field("rate")),
        sdk.earliestRateDate(token, token.time),
      ];
      const effectiveAt = field("date")
        ? parseTime(field("date"))
        : sdk.earliestRateDate(token, token.time + within);
      if (effectiveAt < earliest)
        throw new RangeError(
          `That is within the notice period. The earliest date is ${date(earliest)}.`,
        );
      return sdk.scheduleRate(token, { signer, rate, effectiveAt });
    });
  return (
    <Panel
      title="Change the cost per year"
      note={`Up to ${sdk.formatRate(token.config.rateCap)}. Without a date, it is the earliest that leaves the notice, and a proposal its time to sign.`}
    >
      <Form onSubmit={submit}>
        <Field label="New rate, such as 0.5%" name="rate" required />
        <Field label="Effective from (optional)" name="date" type="date" />
        <button>Review rate</button>
      </Form>
    </Panel>
  );
}

function Release({ token, act }: Props): ReactNode {
  const submit = (field: (name: string) => string): void =>
    act("Release surplus", (token, acting) =>
      sdk.releaseSurplus(token, {
        ...acting,
        asset: sdk.parseQuantity(field("asset"), sdk.unitOf(token.config)),
        reference: field("reference"),
      }),
    );
  return (
    <Panel
      title="Release surplus"
      note={`The surplus is ${short(sdk.quote(token).surplus)} ${unit(token)}. It backs no token, since its tokens were burned outside a redemption. A release takes it off the books.`}
    >
      <Form onSubmit={submit}>
        <Field label={`${unitsTitle(token)} to release`} name="asset" required />
        <Field label="Reference" name="reference" required />
        <button>Review release</button>
      </Form>
    </Panel>
  );
}

export function Admin({ token }: { token: sdk.Token }): ReactNode {
  const review = useReview();
  const act: Props["act"] = (title, build) =>
    review({ title, build, actor: token.config.admin.key });
  const renamer = token.mint.metadataAuthority;
  const unpause = (): void => act("Unpause", (token, { signer }) => sdk.unpause(token, { signer }));
  return (
    <Role token={token} name="admin">
      <Recovery token={token} role="admin" />
      {token.config.paused !== 0 && (
        <Panel
          title="The guardian has paused the token"
          note="Unpausing lets issuing and redeeming resume at once."
          action={<button onClick={unpause}>Unpause</button>}
        />
      )}
      {renamer && renamer !== token.config.admin.key && (
        <Notice tone="info" title="Another key can rename the token.">
          The metadata authority is <Key value={renamer} of="the metadata authority" />. It hands
          that to the admin with{" "}
          <code>
            frs metadata authority {token.addresses.mint} {token.config.admin.key}
          </code>
        </Notice>
      )}
      <Pending token={token} role="admin" />
      <Schedule token={token} act={act} />
      <Propose token={token} act={act} />
      <Release token={token} act={act} />
    </Role>
  );
}
