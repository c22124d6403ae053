"""Ground motions, and what they do to an oscillator or a sliding block."""
