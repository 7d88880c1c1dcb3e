"""The answer types that only composed questions need, and choosing a part's type."""
