import { startRecovery, successionOf, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { rpc } from "../chain/connection";
import { Field, Form, Panel } from "../components/parts";
import { parseAddress } from "../input";
import { useReview } from "../token/Review";
import { Recovery } from "./Recovery";
import { Role } from "./Role";

export function Heir({ token }: { token: Token }): ReactNode {
  const review = useReview();
  const { heir, recovery } = successionOf(token);
  const start = (field: (name: string) => string): void =>
    review({
      title: "Start a recovery",
      actor: heir ?? undefined,
      build: (token, acting) =>
        startRecovery(rpc, token, {
          ...acting,
          newAdmin: parseAddress(field("admin"), "new admin"),
        }),
    });
  return (
    <Role token={token} name="heir">
      <Recovery token={token} role="heir" />
      {!recovery && (
        <Panel
          title="Replace an admin that is lost or stolen"
          note="Alone, a recovery waits 90 days, or twice the notice if that is longer, and the admin can cancel it. If the guardian seconds it, it waits one notice period, and the admin cannot."
        >
          <Form onSubmit={start}>
            <Field label="The new admin's address" name="admin" required />
            <button>Review recovery</button>
          </Form>
        </Panel>
      )}
    </Role>
  );
}
