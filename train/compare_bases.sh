#!/usr/bin/env bash
# Give each base model the same short training as a writer. LIGHT is fetched, unless a folder with its two files is given.
set -euo pipefail
cd "$(dirname "$0")/.."

for base in HuggingFaceTB/SmolLM2-135M openai-community/gpt2 HuggingFaceTB/SmolLM2-360M; do
  echo "$base"
  mlworld train writer --pack "${1:-light}" --config train/writer.yaml --from "$base" --steps 25 -o "runs/${base#*/}"
done
