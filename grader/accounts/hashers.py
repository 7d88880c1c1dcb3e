from django.contrib.auth.hashers import Argon2PasswordHasher


class Argon2idHasher(Argon2PasswordHasher):
    """OWASP's setting. Django's own takes 100 MB for each check, which a hall signing in cannot afford."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1
