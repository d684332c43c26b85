"""Training and evaluating rankers. Evaluating needs the `ml` extra only for transformers and plots."""
