from questions.bank.statement import working
from tests.questions.sheets import drawn


def variants(kind, field, count=3, **options):
    """Drawn problems over a field, each with a way to look up its key."""
    modulus = {"modulus": "".join(map(str, field.modulus))} if field.m > 1 else {}
    for seed in range(count):
        posed = drawn(kind, seed, q=field.q, **modulus, **options)
        assert all(working(posed.key, name) for name in posed.steps)
        yield posed.kind, posed.key.value
