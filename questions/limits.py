"""Bounds on problems and answers. Worker threads cannot be timed out, so the marker bounds its own work."""

MAX_FIELD_SIZE = 4096
MAX_LENGTH = 1023
MAX_DEGREE = 1023
MAX_ENUMERATION = 65_536

MAX_ANSWER_CHARACTERS = 10_000
MAX_ITEMS = 2048
MAX_NESTING = 32
MAX_READING_WORK = 300_000
MAX_PRODUCT_DEGREE = 256
MAX_DIGITS = 4000
