#!/usr/bin/env bash
# Installs the project as a package, from its tarball and from git, and uses both from elsewhere.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The working tree, without what git ignores, as a repository of its own.
mkdir "$scratch/source"
(cd "$root" && git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T -) | tar -x -C "$scratch/source"
cd "$scratch/source"
git init -q
git add -A
git -c user.name=ci -c user.email=ci@localhost commit -qm "The working tree"
npm pack --silent --pack-destination "$scratch" >/dev/null

for source in "$scratch"/scriptdeck-*.tgz "git+file://$scratch/source"; do
  project=$(mktemp -d -p "$scratch")
  (cd "$project" && echo '{"type":"module"}' >package.json && npm install --silent --no-audit --no-fund "$source")
  scriptdeck="$project/node_modules/.bin/scriptdeck"

  mkdir "$project/elsewhere"
  cd "$project/elsewhere"
  printf '0,0\n500,100\n1000,0\n' >clip.csv
  "$scriptdeck" convert '*.csv' --step halve --output slow.csv
  [ "$(tail -n 1 slow.csv)" = 1000,100 ]

  npx -y deno run -A --no-check --config "$root/deno.json" "$root/.ci/use_package.ts" "$scriptdeck"
  [ -f data/scriptdeck.sqlite ]
  [ ! -e "$project/node_modules/scriptdeck/data" ]

  cat >use.ts <<'END'
import { type Funscript, getHalfSpeedScript, getIntensity } from "scriptdeck";
const script: Funscript = { actions: [{ at: 0, pos: 0 }, { at: 500, pos: 100 }] };
const length: number = getHalfSpeedScript(script).metadata.durationMs;
// @ts-expect-error An action has a position.
getIntensity({ at: 0 }, { at: 1 });
if (length !== 500) throw new Error(`The library gave ${length}.`);
END
  node "$scratch/source/node_modules/typescript/bin/tsc" --strict --module nodenext --target es2022 use.ts
  node use.js
  echo "The package works, installed from ${source##*/}."
done
