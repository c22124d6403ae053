"""Plane frames with plastic hinges, pushed over and shaken in OpenSees."""
