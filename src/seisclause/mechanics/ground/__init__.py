"""Soil profiles."""
