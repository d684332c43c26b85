"""The trainable form of each ranker, in torch."""
