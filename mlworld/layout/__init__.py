"""Laying locations out on the grid."""
