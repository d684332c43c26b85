"""Rankers: how well a candidate fits a context."""
