"""How each kind of ranker is trained: a job in, the tensors of a checkpoint out."""
