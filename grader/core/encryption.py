"""Secrets that the database must keep, and that a copy of it must not give away."""

from base64 import urlsafe_b64encode

from cryptography.fernet import Fernet, InvalidToken, MultiFernet
from django.conf import settings
from django.utils.crypto import salted_hmac


def encrypt(data: bytes, purpose: str) -> str:
    """Only this site's secret key and the same `purpose` open it. The purpose may hold a secret too."""
    return _cipher(purpose).encrypt(data).decode()


def decrypt(text: str, purpose: str) -> bytes | None:
    """None if it was encrypted under another key or purpose."""
    try:
        return _cipher(purpose).decrypt(text)
    except InvalidToken:
        return None


def _cipher(purpose: str) -> MultiFernet:
    ciphers = []
    for secret in [settings.SECRET_KEY, *settings.SECRET_KEY_FALLBACKS]:
        key = salted_hmac("encryption", purpose, secret, algorithm="sha256").digest()
        ciphers.append(Fernet(urlsafe_b64encode(key)))
    return MultiFernet(ciphers)
