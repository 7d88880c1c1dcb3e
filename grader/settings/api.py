"""REST and its schema."""
