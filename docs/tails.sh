#!/usr/bin/env bash
# For each stored network, prints the longest tail that certify proves optimal in the time given.
# A row is printed only if verify calls its bound exact. See certificates.md.
set -euo pipefail
export LC_ALL=C
root=$(cd "$(dirname "$0")/.." && pwd)
seconds=${1:-60}
[[ $seconds =~ ^[1-9][0-9]*$ ]] || { echo "usage: docs/tails.sh [SECONDS [CHANNELS...]]" >&2 && exit 2; }
shift || :
[ $# -gt 0 ] || set -- 11 12 13 14 15 16
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$root/sortproof" --version >/dev/null # Builds the jar, so that no timed run does.

# A tail of this length takes little more than Java's start, in any of the networks.
shortest=20

number() { grep -o "\"$1\":[0-9]*" | head -n 1 | tr -dc 0-9; }

row() {
  local network=$root/proofs/network$1.json size tail proved=0 start code took tenths
  size=$("$root/sortproof" network check -q --json "$network" | number size)
  for ((tail = shortest; tail < size; tail++)); do
    start=${EPOCHREALTIME/./} code=0
    timeout --foreground "$seconds" "$root/sortproof" certify "$1" --prefix "$network" --first $((size - tail)) \
      -o "$work/next.bin.zst" --force -q --json >"$work/answer" 2>"$work/messages" || code=$?
    [ $code != 124 ] || break
    # This would also show a tail that can be shortened, which would be a new record.
    grep -q '"tailOptimal":true' "$work/answer" || { cat "$work/messages" "$work/answer" >&2 && exit 1; }
    proved=$tail tenths=$(((${EPOCHREALTIME/./} - start) / 100000))
    took=$((tenths / 10)).$((tenths % 10))
    mv "$work/next.bin.zst" "$work/proof.bin.zst"
    echo "$1 channels: the last $tail in $took s" >&2
  done
  if ((proved == 0)); then
    echo "| $1 | $size | | under $shortest | | |"
    return
  fi
  "$root/sortproof" verify "$work/proof.bin.zst" --prefix "$network" --first $((size - proved)) -q --json >"$work/verdict"
  grep -q "\"further\":$proved,\"exact\":true" "$work/verdict"
  echo "| $1 | $size | $((size - proved)) | $proved | $took s | $(number steps <"$work/verdict" | sed -E ':a;s/([0-9])([0-9]{3})\b/\1,\2/;ta') |"
}

printf '%s\n' '| Channels | Comparators | `--first` | Tail | Time | Steps |' '|---|---|---|---|---|---|'
for channels; do row "$channels"; done
