# Shared by the scripts: where builds and tools are kept, and how missing tools are installed.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${FRS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/frs}
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}

pkg-config --exists openssl 2>/dev/null || export OPENSSL_NO_VENDOR=0

step() { printf '\n==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }

apt_install() {
  command -v apt-get >/dev/null || fail "install these with your package manager: $*"
  dpkg -s "$@" >/dev/null 2>&1 && return
  local sudo=()
  [[ $EUID == 0 ]] || sudo=(sudo)
  "${sudo[@]}" apt-get update -q
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qy "$@"
}

# Without Solana's own tools, Debian 12 can make bytecode from upstream parts.
uses_upstream_toolchain() {
  ! command -v cargo-build-sbf >/dev/null && grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release
}

make_venv() {
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  python3 -m venv "$1"
}

# Installs the Python packages of one of the project's folders, in the cache's folder of that name.
set_up_python() {
  local venv=$cache/$1 requirements=$root/$1/requirements.txt
  if ! cmp -s "$requirements" "$venv/installed"; then
    step "Installing the packages in $1/requirements.txt"
    make_venv "$venv"
    "$venv/bin/pip" install --quiet --requirement "$requirements"
    cp "$requirements" "$venv/installed"
  fi
}

# Installs this folder's npm packages, unless those of its lock file are there.
install_packages() {
  node -e 'const [a, b] = process.versions.node.split("."); process.exit(a * 100 + +b < 2019 ? 1 : 0)' ||
    fail "Node.js 20.19 or later, with npm, is needed"
  if ! cmp -s package-lock.json node_modules/.installed; then
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed
  fi
  export FRS_BINARY=$CARGO_TARGET_DIR/debug/frs
}

set_up_node() {
  install_packages
  npm run --silent build -w clients/js
}

set_up_evm() {
  cd "$root/evm"
  install_packages
  npm run --silent build >&2
  cd "$root"
}

set_up_chromium() {
  [[ -n ${CHROMIUM:-} ]] || command -v chromium chromium-browser google-chrome >/dev/null || apt_install chromium
}
