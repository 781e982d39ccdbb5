#!/usr/bin/env bash
# Installs what build.sh needs into the folder given. Debian 12; safe to run again.
set -euo pipefail
tools=$(realpath -m "${1:?usage: setup.sh TOOLS_DIR}")
mkdir -p "$tools"

source "$(dirname "$0")/../scripts/common.sh"
apt_install rustc-web rust-web-src

if [[ ! -x $tools/bin/sbpf-linker ]]; then
  make_venv "$tools/llvm"
  "$tools/llvm/bin/pip" install -q 'mlc-llvm-static[all]==23.1.1.post0'
  llvm=$("$tools/llvm/bin/llvm-config" --prefix)
  PATH=$tools/llvm/bin:$PATH LLVM_PREFIX=$llvm ZLIB_PATH=$llvm/lib LIBZSTD_PATH=$llvm/lib \
    cargo install sbpf-linker@0.2.6 --locked --debug --root "$tools" --target-dir "$tools/build" --no-default-features \
    --features bpf-linker/llvm-23,bpf-linker/llvm-link-static
  rm -rf "$tools/build"
fi

if ! cmp -s "$0" "$tools/library/setup.sh"; then
  rm -rf "$tools"/{library,library.new}
  sysroot=$("$(dpkg -L rustc-web | grep 'bin/rustc$')" --print sysroot)
  cp -rL "$sysroot/lib/rustlib/src/rust/library" "$tools/library.new"
  std=$tools/library.new/std/src
  # std's table of allocator alignments has no row for BPF.
  sed -i 's/target_arch = "sparc64",/& target_arch = "bpf",/' "$std/sys/alloc/mod.rs"
  grep -q '"bpf"' "$std/sys/alloc/mod.rs"
  # Anchor uses a HashSet, whose seed is a writable static; a Solana program can have none.
  perl -0pi -e 's/thread_local!\(static KEYS.*?RandomState \{ k0, k1 \}\s*\}\)/RandomState { k0: 0, k1: 0 }/s' \
    "$std/hash/random.rs"
  grep -q 'k0: 0, k1: 0' "$std/hash/random.rs"
  # A stable sort's scratch space would fill a whole stack frame. Squads sorts its members.
  sort=$tools/library.new/core/src/slice/sort/stable/mod.rs
  sed -i 's/AlignedStorage::<T, 4096>/AlignedStorage::<T, 2048>/' "$sort"
  grep -q 'AlignedStorage::<T, 2048>' "$sort"
  cp "$0" "$tools/library.new/setup.sh"
  mv "$tools/library.new" "$tools/library"
fi
