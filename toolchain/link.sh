#!/usr/bin/env bash
# The linker for build.sh. An Anchor program is a cdylib too, so Cargo links it even as the shim's
# dependency, where it lacks the shim's routines. That output is never used: leave it empty.
set -euo pipefail
previous=
for argument in "$@"; do
  [[ $previous == -o ]] && output=$argument
  [[ $previous == --export-symbols ]] && exports=$argument
  previous=$argument
done
[[ $output == */libfrs_shim* ]] || exec touch "$output"

# An exported routine is kept even if unused. Should one of these be needed, the linker names it.
sed -i -E "/^__(${UNUSED_ROUTINES})$/d" "$exports"
exec "$(dirname "$0")/bin/sbpf-linker" --disable-math-builtins "$@"
