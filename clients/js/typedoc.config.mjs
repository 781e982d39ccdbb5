/** The API pages. A hand-written export without a doc comment, or a broken link, is an error. */

import { Comment, Converter, ReflectionKind } from "typedoc";

/** Codama leaves most of its items without a comment. */
function markGenerated({ converter }) {
  const mark = ({ project }, item) => {
    if (!project.getSymbolIdFromReflection(item)?.packagePath.includes("generated/")) return;
    const isItem = item.kindOf([ReflectionKind.SomeExport, ReflectionKind.CallSignature]);
    if (isItem ? item.signatures : !item.parent.name.endsWith("PluginInstructions")) return;
    item.comment ??= new Comment([{ kind: "text", text: "Generated from the IDL." }]);
  };
  converter.on(Converter.EVENT_RESOLVE, mark);
}

export default {
  entryPoints: ["", "basket/", "desk/", "generated/", "generated/basket/", "generated/desk/"].map(
    (it) => `src/${it}index.ts`,
  ),
  out: "../../target/sdk-api",
  plugin: [markGenerated],
  disableSources: true,
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  validation: { notDocumented: true },
  requiredToBeDocumented: ["Class", "Function", "Interface", "TypeAlias", "Variable"],
  intentionallyNotExported: ["EventOf", "EVENTS", "MakeOptional"],
};
