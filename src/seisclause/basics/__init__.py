"""What every other package uses: errors, text, files, YAML, units and array types."""
