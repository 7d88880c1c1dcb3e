"""Composed questions: short expressions that compile to the same graph of steps as a built-in kind."""
