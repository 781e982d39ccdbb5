# Runs stages that do not stop each other, and reports on them all.
trap 'exit 130' INT
results=()
failures=0

# Runs a command, or a function, under a title. Bash ignores `set -e` in whatever `if`, `&&` or `||`
# tests, however deep, so neither the subshell nor a call of `stage` may stand in one.
stage() {
  local title=$1 started=$SECONDS code word=ok
  shift
  printf '\n==> %s\n' "$title" >&2
  set +e
  (
    set -e
    "$@"
  )
  code=$?
  set -e
  if ((code != 0)); then
    word=FAILED
    failures=$((failures + 1))
  fi
  results+=("$(printf '%-6s %5ds  %s' "$word" $((SECONDS - started)) "$title")")
}

# Prints a line for each stage, and fails if any did.
summarise() {
  printf '\n'
  printf '%s\n' "${results[@]}"
  ((failures == 0))
}
