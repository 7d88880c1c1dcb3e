"""The functions of composed questions, a module to a heading of the reference."""
