/** Assets, by any of their names. `tests/assets.csv` holds the command line to the same rules. */

/** Each asset's names, and the symbols that stand for it. */
const ASSETS = [
  ["gold feingold", "au xau or oro"],
  ["silver silber", "ag xag argent plata"],
  ["platinum platin", "pt xpt"],
  ["palladium", "pd xpd"],
  ["rhodium", "rh xrh"],
  ["copper kupfer", "cu xcu"],
  ["aluminium aluminum", "al"],
  ["nickel", "ni"],
  ["zinc", "zn"],
  ["", "lead pb"],
  ["", "tin sn"],
  ["carbon", "co2 co2e tco2e vcu vcus ver vers"],
] as const;

export function isSameAsset(first: string, second: string): boolean {
  const words = (text: string): string[] =>
    text
      .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{N})(?=\p{L})/gu, " ")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const known = (text: string): unknown => {
    const has = (names: string): boolean => words(text).some((it) => names.split(" ").includes(it));
    // `Gold Standard` is a registry of credits, so the last name counts.
    return (
      ASSETS.filter(([names]) => has(names)).at(-1) ?? ASSETS.find(([, symbols]) => has(symbols))
    );
  };
  const within = (a: string, b: string): boolean => words(a).every((it) => words(b).includes(it));
  if (known(first) || known(second)) return known(first) === known(second);
  return within(first, second) || within(second, first);
}
