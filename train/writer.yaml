# The shipped writer: mlworld train writer --pack light --config train/writer.yaml -o checkpoints/writer
from: HuggingFaceTB/SmolLM2-360M
background: [fantasy, frontier]
background_share: 0.45
epochs: 1
rate: 0.0008
validation: 0.06
check_every: 100
