"""Reading a story in ordinary prose."""
