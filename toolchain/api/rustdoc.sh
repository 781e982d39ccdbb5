#!/usr/bin/env bash
# Stands in for rustdoc under `cargo test --doc`, and writes a crate's items as JSON to $FRS_API_JSON.
# Cargo hands it the libraries that the tests were built with, so no dependency is compiled again.
set -euo pipefail
[[ " $* " == *" --test "* ]] || exec rustdoc "$@"
[[ " $* " =~ " --crate-name "(frs|frs_(basket|beacon|client|desk|inventory|markets|math|sandbox))" " ]] || exit 0

arguments=()
for argument in "$@"; do
  [[ $argument == --test ]] || arguments+=("$argument")
done
# Anchor defines `frs::accounts` and `frs::cpi::accounts` in hidden modules.
RUSTC_BOOTSTRAP=1 exec rustdoc "${arguments[@]}" --cap-lints allow --document-hidden-items \
  -Zunstable-options --output-format json --out-dir "$FRS_API_JSON"
