"""Training and scoring writers, and the classifier of affordances."""
