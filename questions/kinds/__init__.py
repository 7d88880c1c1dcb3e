"""A file for each kind, grouped by family. `questions.registry` finds them."""
