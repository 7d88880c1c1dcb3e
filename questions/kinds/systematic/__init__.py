"""The steps of encoding with a generator polynomial."""
