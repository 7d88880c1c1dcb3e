"""Checking the signed message that a launch carries."""

from datetime import timedelta
from typing import Any

import jwt
from django.utils import timezone

from grader.core import outbound
from grader.lti import vocabulary
from grader.lti.claims import text
from grader.lti.errors import LtiError
from grader.lti.models import Platform

CLOCK_SKEW = timedelta(seconds=60)
KEYS_FRESH_FOR = timedelta(hours=1)
KEYS_USABLE_FOR = timedelta(days=1)  # While the platform's key set cannot be fetched.
REFETCH_PAUSE = timedelta(seconds=5)  # So that made-up key ids cannot make us flood the platform.

_REASONS: dict[type[Exception], str] = {
    jwt.ExpiredSignatureError: "The launch has expired.",
    jwt.ImmatureSignatureError: "The launch is dated in the future: a server's clock is wrong.",
    jwt.InvalidAudienceError: "The launch was meant for another tool.",
    jwt.InvalidIssuerError: "The launch comes from another issuer.",
    jwt.InvalidSignatureError: "The launch's signature is wrong.",
    jwt.InvalidAlgorithmError: "The launch's signature is wrong: it must use RS256.",
}


def verify(token: str, platform: Platform, nonce: str) -> dict[str, Any]:
    try:
        claims = jwt.decode(
            token,
            _public_key(platform, jwt.get_unverified_header(token).get("kid")),
            algorithms=["RS256"],
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=CLOCK_SKEW,
            options={"require": ["exp", "iat", "nonce", "sub"]},
        )
    except jwt.MissingRequiredClaimError as error:
        raise LtiError(f"The launch has no “{error.claim}” claim.") from None
    except (jwt.PyJWTError, ValueError, TypeError) as error:
        raise LtiError(_REASONS.get(type(error), "The launch is not a well-formed token.")) from None
    has_one_audience = claims["aud"] in (platform.client_id, [platform.client_id])
    if claims.get("azp", platform.client_id if has_one_audience else None) != platform.client_id:
        raise LtiError(_REASONS[jwt.InvalidAudienceError])
    if claims["nonce"] != nonce:
        raise LtiError("The launch answers a different sign-in request.")
    _check_message(claims, platform)
    return claims


def _check_message(claims: dict[str, Any], platform: Platform) -> None:
    if text(claims, vocabulary.VERSION) != "1.3.0":
        raise LtiError("The launch is not LTI 1.3.")
    kind = text(claims, vocabulary.MESSAGE_TYPE)
    if kind not in (vocabulary.RESOURCE_REQUEST, vocabulary.DEEP_LINKING_REQUEST):
        raise LtiError("Coset takes only resource link and deep linking launches.")
    required = {"user": ["sub"], "deployment": [vocabulary.DEPLOYMENT], "course": [vocabulary.CONTEXT, "id"]}
    if kind == vocabulary.RESOURCE_REQUEST:
        required["link"] = [vocabulary.RESOURCE_LINK, "id"]
    for name, path in required.items():
        if not 0 < len(text(claims, *path)) <= 255:
            raise LtiError(f"The launch does not say which {name} it is for.")
    deployment, known = text(claims, vocabulary.DEPLOYMENT), platform.deployment_ids.split()
    if known and deployment not in known:
        raise LtiError(f"Coset's administrator has not registered the deployment “{deployment}”.")


def _public_key(platform: Platform, kid: str | None) -> Any:
    fetched_at = platform.key_set_fetched_at
    age = timezone.now() - fetched_at if fetched_at else timedelta.max
    if age > (KEYS_FRESH_FOR if _find(platform, kid) else REFETCH_PAUSE):
        try:
            _fetch_keys(platform)
        except outbound.OutboundError as error:
            if age > KEYS_USABLE_FOR or not _find(platform, kid):
                raise LtiError(f"The platform's keys could not be fetched. {error}") from None
    if not (jwk := _find(platform, kid)):
        raise LtiError("The launch is signed with a key that the platform does not publish.")
    return jwt.PyJWK(jwk, "RS256").key


def _find(platform: Platform, kid: str | None) -> dict[str, str] | None:
    return next((key for key in platform.key_set if key["kid"] == (kid or "")), None)


def _fetch_keys(platform: Platform) -> None:
    reply = outbound.request("GET", platform.key_set_url, headers={"Accept": "application/json"}, timeout=5)
    data = reply.json() if reply.ok else None
    if not isinstance(data, dict) or not isinstance(data.get("keys"), list):
        raise outbound.OutboundError(f"The reply (HTTP {reply.status}) is not a key set.")
    platform.key_set = [
        {part: text(key, part) for part in ("kty", "kid", "n", "e")}
        for key in data["keys"]
        if text(key, "kty") == "RSA" and text(key, "use") in ("", "sig")
    ]
    platform.key_set_fetched_at = timezone.now()
    platform.save(update_fields=["key_set", "key_set_fetched_at"])
