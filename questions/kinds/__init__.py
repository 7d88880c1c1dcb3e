"""A file for each kind, grouped by family. `questions.kinds.registry` finds them."""
