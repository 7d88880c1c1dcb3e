"""The OpenID Connect exchange. mozilla-django-oidc does it, with discovery and stricter checks added."""

import time
from functools import lru_cache
from typing import Any
from urllib.parse import urlsplit

import jwt
import requests
from django.conf import settings
from django.core.exceptions import SuspiciousOperation
from django.http import HttpRequest
from mozilla_django_oidc.auth import OIDCAuthenticationBackend
from mozilla_django_oidc.views import OIDCAuthenticationRequestView

TIMEOUT_SECONDS = 5
CACHED_SECONDS = 600
CLOCK_SKEW_SECONDS = 60
ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "ES256", "ES384"]
# What the library and those beneath it raise when the provider is away, or answers wrongly.
FAILURES = (requests.RequestException, jwt.PyJWTError, SuspiciousOperation, KeyError, TypeError, ValueError)


def _setting(name: str, *default: Any) -> Any:
    """The library's settings: some fixed, some discovered, and the client's from ours."""
    provider = _discover(settings.OIDC_ISSUER, int(time.time() // CACHED_SECONDS))
    methods = provider.get("token_endpoint_auth_methods_supported", [])
    known = {
        "OIDC_OP_AUTHORIZATION_ENDPOINT": provider["authorization_endpoint"],
        "OIDC_OP_TOKEN_ENDPOINT": provider["token_endpoint"],
        "OIDC_OP_USER_ENDPOINT": provider.get("userinfo_endpoint"),
        "OIDC_OP_JWKS_ENDPOINT": provider["jwks_uri"],
        "OIDC_TOKEN_USE_BASIC_AUTH": not methods or "client_secret_basic" in methods,
        "OIDC_AUTHENTICATION_CALLBACK_URL": "sso:callback",
        "OIDC_RP_SIGN_ALGO": "RS256",
        "OIDC_RP_SCOPES": "openid email profile",
        "OIDC_USE_PKCE": True,
        "OIDC_TIMEOUT": TIMEOUT_SECONDS,
        "OIDC_PROXY": _proxies(),
        "ISSUER": provider["issuer"],
    }
    return known[name] if name in known else getattr(settings, name, *default)


class StartView(OIDCAuthenticationRequestView):
    get_settings = staticmethod(_setting)


class Exchange(OIDCAuthenticationBackend):
    get_settings = staticmethod(_setting)

    def claims_for(self, request: HttpRequest, begun: dict[str, Any]) -> dict[str, Any]:
        """Redeem the request's code for what the provider says of the person."""
        return self.authenticate(request, nonce=begun["nonce"], code_verifier=begun["code_verifier"])

    def get_or_create_user(self, access_token: str, id_token: str, payload: dict[str, Any]) -> dict[str, Any]:
        if ("email" in payload and "email_verified" in payload) or not self.OIDC_OP_USER_ENDPOINT:
            return payload
        more = self.get_userinfo(access_token, id_token, payload)
        if more["sub"] != payload["sub"]:
            raise SuspiciousOperation("The user information is someone else's.")
        if payload.get("email", more.get("email")) != more.get("email"):
            return payload  # What it says of another address does not verify this one.
        return more | payload

    def retrieve_matching_jwk(self, token: str) -> jwt.PyJWK:
        """The library would fetch the keys for every sign-in, and needs each token to name one."""
        wanted = jwt.get_unverified_header(token).get("kid")
        for seconds in (CACHED_SECONDS, 1):  # A key that we lack may have just been added.
            keys = _keys(self.OIDC_OP_JWKS_ENDPOINT, int(time.time() // seconds))
            matching = [key for key in keys if key.key_id == wanted or (not wanted and len(keys) == 1)]
            if matching:
                return matching[0]
        raise SuspiciousOperation("The token's key is not among the provider's.")

    def get_payload_data(self, token: str, key: jwt.PyJWK) -> dict[str, Any]:
        """The library checks neither who issued a token nor whom it is for."""
        return jwt.decode(
            token,
            key.key,
            ALGORITHMS,
            audience=self.OIDC_RP_CLIENT_ID,
            issuer=_setting("ISSUER"),
            leeway=CLOCK_SKEW_SECONDS,
            options={"require": ["iss", "sub", "aud", "exp"]},
        )


@lru_cache(maxsize=1)
def _discover(issuer: str, period: int) -> dict[str, Any]:
    provider = _fetch(f"{issuer.rstrip('/')}/.well-known/openid-configuration")
    if provider["issuer"].rstrip("/") != issuer.rstrip("/"):
        raise SuspiciousOperation("The provider's issuer is not COSET_OIDC_ISSUER.")
    return provider


@lru_cache(maxsize=2)
def _keys(url: str, period: int) -> list[jwt.PyJWK]:
    return [key for key in jwt.PyJWKSet.from_dict(_fetch(url)).keys if key.public_key_use != "enc"]


def _fetch(url: str) -> dict[str, Any]:
    reply = requests.get(url, timeout=TIMEOUT_SECONDS, proxies=_proxies())
    reply.raise_for_status()
    return reply.json()


def _proxies() -> dict[str, str]:
    issuer = urlsplit(settings.OIDC_ISSUER)
    is_near = {issuer.hostname, issuer.netloc} & set(settings.OUTBOUND_ALLOWED_HOSTS)
    return {"https": settings.OUTBOUND_PROXY} if settings.OUTBOUND_PROXY and not is_near else {}
