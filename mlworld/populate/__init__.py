"""Filling locations with characters and objects."""
