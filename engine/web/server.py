"""Starts the workbench on the loopback address."""

import gc
import os
import socket
from collections.abc import Callable
from pathlib import Path

from ..errors import refusal
from ..reporting.house_style import house_style
from .bench import Bench
from .folder import Folder

USUAL_PORT = 8765
# After Ctrl-C, an answer that is under way gets this long to finish.
_SHUTDOWN_SECONDS = 2


def _listening(port: int | None) -> socket.socket:
    """Without a port, the usual one or else any."""
    # asyncio sends small answers at once only where the socket names its protocol.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if os.name == "posix":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind(("127.0.0.1", USUAL_PORT if port is None else port))
        listener.listen()
    except OSError as error:
        listener.close()
        if port is None:
            return _listening(0)
        raise refusal("port_taken", port=port, reason=error) from None
    return listener


def serve(
    model: Path, port: int | None, lang: str, style: Path | None, ready: Callable[[str], object]
) -> None:
    """Until Ctrl-C. `ready` is told the address."""
    try:
        import uvicorn

        from .routes import application
    except ImportError:
        raise refusal("needs_extra", extra="web") from None
    bench = Bench(Folder(model))
    bench.saved()
    config = uvicorn.Config(
        application(bench, lang, house_style(style)),
        log_level="warning",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
    )
    with _listening(port) as listener:
        # What is loaded stays for good, and a collection that went through it would stall a slider.
        gc.freeze()
        ready(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        uvicorn.Server(config).run([listener])
