"""Top-k sampling of one line for each of many tries at once.

`generate` in transformers would read a prompt again for each try, go on computing lines that have ended, and draw for
the whole batch from one stream. This does none of those, so it is quicker, and a line doesn't depend on its company.
"""

import random
from collections.abc import Sequence
from typing import Any

import torch
from torch.nn.utils.rnn import pad_sequence

TOP_K, TEMPERATURE = 20, 0.7


@torch.inference_mode()
def sample_lines(
    model: Any, tokenizer: Any, prompts: Sequence[list[int]], rngs: Sequence[random.Random], tries: int, most: int
) -> list[list[str]]:
    """For each prompt, `tries` lines of up to `most` tokens."""
    device = model.device
    ids = pad_sequence([torch.tensor(each) for each in prompts], True, padding_side="left").to(device)
    mask = pad_sequence([torch.ones(len(each), dtype=torch.long) for each in prompts], True, padding_side="left")
    mask = mask.to(device)
    output = model(
        ids, attention_mask=mask, position_ids=(mask.cumsum(1) - 1).clamp(0), use_cache=True, logits_to_keep=1
    )
    cache, logits = output.past_key_values, output.logits[:, -1].repeat_interleave(tries, 0)
    cache.batch_repeat_interleave(tries)
    mask = mask.repeat_interleave(tries, 0)
    draws = torch.tensor([[rng.random() for _ in range(most)] for rng in rngs for _ in range(tries)], device=device)
    lines: list[list[int]] = [[] for _ in draws]
    live = list(range(len(lines)))
    for step in range(most):
        tokens = _drawn(logits, draws[live, step])
        going = []
        for place, token in enumerate(tokens.tolist()):
            lines[live[place]].append(token)
            if token != tokenizer.eos_token_id and "\n" not in tokenizer.decode([token]):
                going.append(place)
        if not going or step == most - 1:
            break
        if len(going) < len(live):
            cache.batch_select_indices(torch.tensor(going, device=device))
            live, tokens, mask = [live[place] for place in going], tokens[going], mask[going]
        positions, mask = mask.sum(1, keepdim=True), torch.nn.functional.pad(mask, (0, 1), value=1)
        logits = model(tokens[:, None], attention_mask=mask, position_ids=positions, past_key_values=cache).logits[
            :, -1
        ]
    texts = tokenizer.batch_decode(lines, skip_special_tokens=True)
    return [texts[start : start + tries] for start in range(0, len(texts), tries)]


def _drawn(logits: torch.Tensor, draws: torch.Tensor) -> torch.Tensor:
    best = logits.float().topk(TOP_K)
    below = (best.values / TEMPERATURE).softmax(1).cumsum(1)
    picks: torch.Tensor = best.indices.gather(1, (below < draws[:, None]).sum(1, keepdim=True).clamp(max=TOP_K - 1))
    return picks[:, 0]
