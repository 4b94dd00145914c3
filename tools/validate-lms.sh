#!/usr/bin/env bash
# Validates the Canvas and QTI 2.1 exports of the whole bank against the IMS schemas, whose licence keeps them out of
# this repository (docs/lms.md says where they come from). Usage: validate-lms.sh SCHEMAS
set -euo pipefail
schemas=$(cd "$1" && pwd)
if ! command -v xmllint >/dev/null || ! command -v unzip >/dev/null; then
  echo 'This check needs xmllint and unzip. On Debian and Ubuntu they are the packages libxml2-utils and unzip.' >&2
  exit 1
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cd "$(dirname "$0")/.."
node --import tsx tools/export-bank.ts "$work"
cd "$work"
for target in canvas qti21; do
  unzip -q out/$target/$target.zip -d $target
done

validate() {
  xmllint --noout --nonet --schema "$schemas/$1" "${@:2}" 2>log || { grep -v ' validates$' log && exit 1; }
  echo "Valid against $1: $(grep -c ' validates$' log)"
}
validate imscp_v1p1.xsd canvas/imsmanifest.xml qti21/imsmanifest.xml
validate qtiv1p2/ims_qtiasiv1p2.xsd canvas/*/a[0-9a-f]*.xml
validate qtiv2p1/imsqti_v2p1.xsd qti21/test.xml qti21/Q*.xml
