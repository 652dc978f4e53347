# shellcheck shell=bash
# How .ci/run gets its programs. A function that yields a folder prints it, and nothing else, to standard output.

install_system_packages() {
  local packages=() as_root=()
  command -v java >/dev/null || packages+=(default-jdk-headless)
  command -v mvn >/dev/null || packages+=(maven)
  command -v chromium >/dev/null || command -v google-chrome >/dev/null || packages+=(chromium)
  command -v openssl >/dev/null || packages+=(openssl)
  command -v bzip2 >/dev/null || packages+=(bzip2)
  command -v zstd >/dev/null || packages+=(zstd)
  command -v git >/dev/null || packages+=(git)
  command -v ps >/dev/null || packages+=(procps)
  python3 -m pip --version >/dev/null 2>&1 || packages+=(python3-pip)
  ((${#packages[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
}

# from_conda_forge PACKAGE FOLDER VARIABLE: VARIABLE is the one to set on a machine that has no micromamba.
from_conda_forge() {
  if ! command -v micromamba >/dev/null; then
    echo "The checks need $1. Put micromamba on the PATH, or set $3 to a folder where it is installed." >&2
    return 1
  fi
  micromamba create --yes --quiet --prefix "$2" --override-channels --channel conda-forge "$1" >&2 || return
  echo "$2"
}

# node_home VERSION FOLDER: the Node.js on the PATH if it has that version, or else a new one under FOLDER.
node_home() {
  if [[ $(node --version 2>/dev/null) == "v$1."* ]]; then
    # Links, because the folder of a system's Node.js holds other programs that must not move up the PATH.
    mkdir -p "$2/node-$1/bin" && ln -s "$(command -v node)" "$(command -v npm)" "$2/node-$1/bin" && echo "$2/node-$1"
  else
    from_conda_forge "nodejs=$1" "$2/node-$1" "NODE_${1%%.*}_HOME"
  fi
}

# quick_java_home FOLDER: the Java on the PATH with the options of test/support/tuning.js. Its optimising compiler would
# take over a quarter of the CPU time of the tests' short-lived servers.
quick_java_home() {
  local options
  options=$(node --input-type=module -e "import { tuning } from './test/support/tuning.js'; console.log(...tuning.javaOptions)") &&
    mkdir -p "$1/bin" &&
    printf '#!/usr/bin/env bash\nexec %q %s "$@"\n' "$(command -v java)" "$options" >"$1/bin/java" &&
    chmod -R a+rx "$1" &&
    echo "$1"
}

# stop_servers_in FOLDER: stops the servers that the tests kept up in DBLP_TEST_HOME=FOLDER, and removes their homes.
stop_servers_in() {
  local home
  for home in "$1"/*/; do
    [[ -d $home ]] || continue
    "$NODE_20_HOME/bin/node" bin/run.js db stop --home "$home" --log-level error
    rm -rf "$home"
  done
}
