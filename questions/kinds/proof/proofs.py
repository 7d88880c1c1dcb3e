"""The proofs that ship with Coset. Their file is a list of templates, which the bank offers too."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

PROOFS_FILE = Path(__file__).with_name("proofs.yaml")


@cache
def shipped_proofs() -> Mapping[str, dict[str, Any]]:
    """The givens of each proof, by its slug."""
    templates = yaml.load(PROOFS_FILE.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {template["slug"]: template["given"] for template in templates}
