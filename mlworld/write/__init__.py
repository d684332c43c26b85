"""Text for whatever a pack doesn't have."""
