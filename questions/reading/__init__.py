"""The one grammar under every answer type. Nothing here knows what the right answer is."""
