class LtiError(Exception):
    """A message or reply from a platform cannot be used. The text says why, for the person who is waiting."""
