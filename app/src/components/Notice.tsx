import type { ReactNode } from "react";

export type Tone = "danger" | "warning" | "info" | "good";

const MARKS: Record<Tone, string> = { danger: "!", warning: "!", info: "i", good: "✓" };

/** A message that is announced, and that does not rely on its colour. */
export function Notice({
  tone,
  title,
  children,
}: {
  tone: Tone;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div
      className={`notice ${tone}`}
      role={tone === "danger" || tone === "warning" ? "alert" : "status"}
    >
      <span className="mark" aria-hidden>
        {MARKS[tone]}
      </span>
      <div>
        <strong>{title}</strong> {children}
      </div>
    </div>
  );
}
