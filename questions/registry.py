from questions.kinds.registry import all_kinds, kind_named

__all__ = ["all_kinds", "kind_named"]
