import { type ReactNode, useEffect, useId, useRef } from "react";

/** A modal dialog, open for as long as it is rendered. The browser traps the focus, and gives it back. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useEffect(() => {
    dialog.current?.showModal();
  }, [dialog]);

  return (
    <dialog ref={dialog} aria-labelledby={id} tabIndex={-1} onClose={onClose}>
      <div className="bar">
        <h2 id={id}>{title}</h2>
        <button className="quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}
