"""Any model that writes text, from the Hugging Face hub or a folder."""

import torch

from mlworld.errors import InputError
from mlworld.packs.model import Pack
from mlworld.write.instructed import InstructedWriter, Question
from mlworld.write.language_model import load_language_model
from mlworld.write.sampling import TEMPERATURE, TOP_K

_TRIES, _MOST_TOKENS = 4, 80


class PromptedWriter(InstructedWriter):
    """A chat model gets a conversation, an encoder-decoder an instruction, and any other some records to go on with."""

    def __init__(self, name: str, source: str, pack: Pack) -> None:
        super().__init__(name, pack)
        self._model, self._tokenizer = load_language_model(source)

    def answers(self, question: Question, seed: int) -> list[str]:
        model, tokenizer = self._model, self._tokenizer
        is_causal, stops = not model.config.is_encoder_decoder, None
        if tokenizer.chat_template:
            options = {"add_generation_prompt": True, "enable_thinking": False, "return_dict": True}
            inputs = tokenizer.apply_chat_template(question.messages(), return_tensors="pt", **options)
        else:
            inputs = tokenizer(question.record() if is_causal else question.instruction(), return_tensors="pt")
            stops = (
                [tokenizer.eos_token_id, tokenizer.encode("\n", add_special_tokens=False)[-1]] if is_causal else None
            )
        try:
            with torch.random.fork_rng():
                torch.manual_seed(seed)
                rows = model.generate(
                    **inputs.to(model.device),
                    **({"eos_token_id": [each for each in stops if each is not None]} if stops else {}),
                    do_sample=True,
                    num_beams=1,
                    top_k=TOP_K,
                    temperature=TEMPERATURE,
                    max_new_tokens=_MOST_TOKENS,
                    num_return_sequences=_TRIES,
                )
        except (RuntimeError, ValueError, IndexError) as error:
            raise InputError(f'the writer "{self.name}" failed: {str(error).strip().splitlines()[0]}') from error
        return list(
            tokenizer.batch_decode(rows[:, inputs["input_ids"].shape[1] * is_causal :], skip_special_tokens=True)
        )
