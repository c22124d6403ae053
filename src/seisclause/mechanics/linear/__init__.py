"""Elastic models, and their static, modal and dynamic analysis."""
