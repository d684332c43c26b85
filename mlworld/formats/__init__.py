"""Outside formats, and maps as text, SVG and PNG."""
