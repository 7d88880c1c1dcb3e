"""Our signing keys and their rotation."""

import functools
import secrets
import time
from datetime import timedelta
from typing import Any, cast

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db import transaction
from django.utils import timezone

from grader.core.encryption import decrypt, encrypt
from grader.lti.models import Key

# Platforms cache our key set, so a key is published before it signs, and for a while after.
NOTICE = timedelta(days=1)
GRACE = timedelta(days=7)
PURPOSE = "lti signing key"


def signing_key() -> Key:
    for key in readable_keys():
        if key.signs_from <= timezone.now():
            return key
    return _make_key(timedelta())


def readable_keys() -> list[Key]:
    """A key that was stored under another secret key is of no use, as after a restore on a new site."""
    return [key for key in Key.objects.all() if decrypt(key.private_pem, PURPOSE)]


def key_set() -> dict[str, Any]:
    signing_key()
    return {"keys": [_public_jwk(key) for key in readable_keys()]}


def sign(claims: dict[str, Any]) -> str:
    key = signing_key()
    now = int(time.time())
    # Dated a little early, for a platform whose clock is behind ours.
    dated = {**claims, "iat": now - 5, "exp": now + 300}
    return jwt.encode(dated, _load(key.private_pem), "RS256", headers={"kid": key.kid})


@transaction.atomic
def rotate(*, at_once: bool = False) -> None:
    """Start on a new key. `at_once` is for a leak: it withdraws every other key."""
    if at_once:
        Key.objects.all().delete()
    else:
        signing_key()
    _make_key(timedelta() if at_once else NOTICE)


def withdraw_old_keys() -> None:
    settled = Key.objects.filter(signs_from__lte=timezone.now() - GRACE).first()
    if settled:
        Key.objects.filter(signs_from__lt=settled.signs_from).delete()


def _make_key(notice: timedelta) -> Key:
    pem = rsa.generate_private_key(65537, 2048).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return Key.objects.create(
        kid=secrets.token_hex(8), private_pem=encrypt(pem, PURPOSE), signs_from=timezone.now() + notice
    )


@functools.lru_cache(maxsize=8)
def _load(encrypted_pem: str) -> rsa.RSAPrivateKey:
    pem = decrypt(encrypted_pem, PURPOSE) or b""
    return cast(rsa.RSAPrivateKey, serialization.load_pem_private_key(pem, None))


def _public_jwk(key: Key) -> dict[str, str]:
    jwk = jwt.algorithms.RSAAlgorithm.to_jwk(_load(key.private_pem).public_key(), as_dict=True)
    return {"kty": "RSA", "n": jwk["n"], "e": jwk["e"], "kid": key.kid, "alg": "RS256", "use": "sig"}
