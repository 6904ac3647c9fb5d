"""Keeps other web pages from using the workbench through the user's browser."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..files import LARGEST_FILE

# The largest model, with room for JSON's escapes.
_LONGEST_REQUEST = 2 * LARGEST_FILE
# A length with more digits is too long in any case, and is not turned into a number.
_MOST_LENGTH_DIGITS = 9

_HOSTS = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; "
    "font-src data:; style-src 'unsafe-inline'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _refusal(method: str, headers: Headers) -> PlainTextResponse | None:
    """The answer to a request that the workbench's own page cannot have made."""
    host = headers.get("host", "").lower()
    name, colon, port = host.partition(":")
    if name not in _HOSTS or (colon and not port.isdecimal()):
        return PlainTextResponse("Foreign Host. Open the workbench at 127.0.0.1.", 400)
    own_origin = f"http://{host}"
    if headers.get("origin", own_origin).lower() != own_origin:
        return PlainTextResponse("Foreign Origin.", 403)
    if method == "POST":
        # A form on another page can post, but never as JSON.
        if headers.get("content-type", "").partition(";")[0].strip() != "application/json":
            return PlainTextResponse("Send JSON.", 415)
        length = headers.get("content-length", "")
        if not length.isdecimal() or len(length) > _MOST_LENGTH_DIGITS or int(length) > _LONGEST_REQUEST:
            return PlainTextResponse("The request is too long, or does not say how long it is.", 413)
    return None


class Guard:
    """Middleware that refuses foreign requests, and puts the security headers on every answer."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http":
            refusal = _refusal(scope["method"], Headers(scope=scope))
            if refusal is not None:
                await refusal(scope, receive, with_headers)
                return
        await self.app(scope, receive, with_headers)
