"""Rule sets: YAML with positions in, checked and ordered rules out."""
