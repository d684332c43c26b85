"""Training and evaluating rankers. All but `hits` and `examples` need the `ml` extra."""
