"""A learning platform on loopback. lti1p3platform signs launches, grants tokens and verifies deep links."""

import contextlib
import functools
import json
import re
import secrets
import threading
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from lti1p3platform.exceptions import LtiException
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration

from tests.grader.lti.lms_services import LEARNER, Refusal, Services, require

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"


@functools.cache
def rsa_key(name):
    return rsa.generate_private_key(65537, 2048)


class LoadedRegistration(Registration):
    """Holds a key object, because parsing a private key for each signature is slow."""

    def use_key(self, key):
        form = serialization.PublicFormat.SubjectPublicKeyInfo
        self.set_platform_public_key(key.public_key().public_bytes(serialization.Encoding.PEM, form).decode())
        return self.set_platform_private_key(key)

    def get_kid(self):
        return self.get_jwks()[0]["kid"]


class Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self, **_):
        return self._registration


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class Message(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data, **_):
        return launch_data


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url, body = urlsplit(self.path), self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        request = SimpleNamespace(method=self.command, path=url.path, headers=self.headers, body=body)
        request.get_data, request.form_data = dict(parse_qsl(url.query)), dict(parse_qsl(body))
        request.reply_headers = {}
        try:
            status, content = 200, self.server.lms.answer(request)
        except Refusal as refusal:
            status, content = refusal.status, {"error": refusal.reason}
        except (LtiException, jwt.PyJWTError) as error:
            status, content = 401, {"error": str(error)}
        if status is None:
            return
        self.send_response(status)
        is_page = isinstance(content, str)
        self.send_header("Content-Type", "text/html; charset=utf-8" if is_page else "application/json")
        for name, value in request.reply_headers.items():
            self.send_header(name, value)
        self.end_headers()
        with contextlib.suppress(OSError):
            self.wfile.write((content if is_page else json.dumps(content)).encode())

    do_POST = do_DELETE = do_GET

    def log_message(self, *arguments):
        pass


class Lms(Services):
    def __init__(self, tool_url, flavour="canvas"):
        super().__init__(flavour)
        self.tool_url, self.port, self.server = tool_url, 0, None
        self.links, self.requests, self.picked, self.registered, self.granted = {}, [], [], [], {}
        self.has_activity = True
        self.start()
        self.url = f"http://127.0.0.1:{self.port}"
        self.openid = {
            "issuer": self.url,
            "authorization_endpoint": f"{self.url}/auth",
            "token_endpoint": f"{self.url}/token",
            "jwks_uri": f"{self.url}/keys",
            "registration_endpoint": f"{self.url}/register",
            "https://purl.imsglobal.org/spec/lti-platform-configuration": {"product_family_code": flavour},
        }
        self.registration = LoadedRegistration().use_key(rsa_key("platform")).set_iss(self.url)
        self.registration.set_client_id("client-1").set_deployment_id("deployment-1")
        self.registration.set_oidc_login_url(f"{tool_url}/lti/login/").set_launch_url(
            f"{tool_url}/lti/launch/"
        )
        self.registration.set_deeplink_launch_url(f"{tool_url}/lti/launch/")
        self.registration.set_tool_key_set_url(f"{tool_url}/lti/keys/")
        self.configuration = Configuration(registration=self.registration)

    def start(self):
        self.server = ThreadingHTTPServer(("127.0.0.1", self.port), Handler)
        self.server.lms, self.port = self, self.server.server_port
        threading.Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        self.server.shutdown()
        self.server.server_close()

    def link(self, user, roles=(LEARNER,), context="course-1", **options):
        """The address that starts a launch. `claims` replaces claims, and None leaves one out.

        `listed_as` gives the roster other roles than the launch, as Moodle does for some teachers.
        """
        hint = secrets.token_hex(8)
        self.links[hint] = SimpleNamespace(user=user, roles=list(roles), context=context, options=options)
        self.rosters[context][user] = {"user_id": user, "roles": list(options.get("listed_as", roles))}
        login = Login(None, self.configuration)
        login.set_lti_message_hint(hint)
        return login.initiate_login(user)

    def answer(self, request):
        self.requests.append(request.path)
        if found := re.fullmatch(r"/courses/([^/]+)/(.+)", request.path):
            return self.serve(request, *found.groups())
        require(hasattr(self, name := f"on_{request.path[1:]}"), 404, "No such page.")
        return getattr(self, name)(request)

    def authorise(self, request, scope):
        token = request.headers.get("Authorization", "").removeprefix("Bearer ")
        require(self.granted.get(token) == self.registration.get_client_id(), 401, "Not this client's token.")
        require(self.configuration.validate_token(token, [scope]), 403, "The token lacks the scope.")

    def on_page(self, request):
        source = escape(request.get_data["frame"])
        return f'<title>LMS</title><iframe title="Tool" width="1000" height="900" src="{source}"></iframe>'

    def on_keys(self, request):
        return self.configuration.get_jwks()

    def on_auth(self, request):
        asked = request.get_data
        fixed = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
        }
        require(fixed.items() <= asked.items(), 400, "Not an LTI authentication request.")
        require(asked["redirect_uri"] == self.registration.get_launch_url(), 400, "Unknown redirect_uri.")
        # Moodle honours a hint only once.
        link = (self.links.pop if self.flavour == "moodle" else self.links.get)(
            asked["lti_message_hint"], None
        )
        require(link and link.user == asked["login_hint"], 400, "Unknown hint.")
        data = self._message(request, link).lti_launch()
        token = data["id_token"]
        if {"claims", "key"} & link.options.keys():
            claims = jwt.decode(token, options={"verify_signature": False}) | link.options.get("claims", {})
            payload = json.dumps({name: value for name, value in claims.items() if value is not None})
            key, algorithm = link.options.get("key", (self.registration.get_platform_private_key(), "RS256"))
            token = jwt.PyJWS().encode(payload.encode(), key, algorithm, {"kid": self.registration.get_kid()})
        return (
            f'<form method="post" action="{data["launch_url"]}"><input name="id_token" value="{token}">'
            f'<input name="state" value="{data["state"]}"></form><script>document.forms[0].submit()</script>'
        )

    def _message(self, request, link):
        message, options = Message(request, self.configuration), link.options
        message.set_user_data(
            link.user, link.roles, link.user.replace("-", " ").title(), options.get("email")
        )
        message.set_launch_context_claim(link.context, context_title=f"Coding theory ({link.context})")
        message.set_custom_parameters_claim(options.get("custom", {}))
        message.set_extra_claims({f"{CLAIM}tool_platform": {"product_family_code": self.flavour}})
        if self.has_activity:
            message.set_nrps(f"{self.url}/courses/{link.context}/members")
        items = f"{self.url}/courses/{link.context}/items{self.query}"
        message.set_ags(items, options.get("line_item"), self.allows_new_items)
        if options.get("deep_link"):
            return message.set_dl(f"{self.url}/picked?course={link.context}", extra_data={"echo": "this"})
        message.set_resource_link_claim("link-1")
        return message

    def on_token(self, request):
        grant = self.configuration.get_access_token(request.form_data)
        assertion = self.configuration.tool_validate_and_decode(request.form_data["client_assertion"])
        require(assertion["aud"] == f"{self.url}/token" and assertion["jti"], 401, "Wrong audience.")
        self.granted[grant["access_token"]] = assertion["sub"]
        return grant

    def on_picked(self, request):
        items = self.configuration.validate_deeplinking_resp(request.form_data)
        claims = self.configuration.tool_validate_and_decode(request.form_data["JWT"])
        expected = {
            "iss": self.registration.get_client_id(),
            "aud": self.url,
            f"{CLAIM}deployment_id": self.registration.get_deployment_id(),
            "https://purl.imsglobal.org/spec/lti-dl/claim/data": {"echo": "this"},
        }
        require(all(claims.get(name) == value for name, value in expected.items()), 400, "Wrong claims.")
        for item in items:
            if "lineItem" in item:
                item["line_item"] = self._add_linked_item(request.get_data["course"], item, len(items))
        self.picked += items
        return f"<p>Added {len(items)}.</p>"

    def _add_linked_item(self, context, item, count):
        is_moodle = self.flavour == "moodle"
        if is_moodle and count == 1:
            require(item["lineItem"]["scoreMaximum"] in range(1, 101), 400, "Invalid grade value.")
        added = self.add_item(context, item["lineItem"] | {"resourceLinkId": secrets.token_hex(4)})
        if is_moodle and count > 1:
            self.text_only.add(list(self.items[context])[-1])
        return added["id"]

    def on_configuration(self, request):
        return self.openid

    def on_register(self, request):
        require(request.headers.get("Authorization") == "Bearer one-time", 401, "Wrong registration token.")
        tool = json.loads(request.body)
        require(tool["token_endpoint_auth_method"] == "private_key_jwt", 400, "Wrong method.")
        self.registered.append(tool)
        self.registration.set_oidc_login_url(tool["initiate_login_uri"]).set_tool_key_set_url(
            tool["jwks_uri"]
        )
        self.registration.set_launch_url(*tool["redirect_uris"])
        deployment = {
            "https://purl.imsglobal.org/spec/lti-tool-configuration": {"deployment_id": "deployment-1"}
        }
        return tool | deployment | {"client_id": self.registration.get_client_id()}
