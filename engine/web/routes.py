"""The workbench's addresses. They serve its own page only, and are no public interface."""

import threading
from collections.abc import Awaitable, Callable
from typing import Any, Literal

import numpy as np
from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from ..errors import InputError, Place, Source, located
from ..library.examples import example_names, example_text
from ..memory import paused_collection
from ..quantities.display import Display
from ..quantities.numbers import refuse_german_thousands
from ..reporting.house_style import HouseStyle
from ..reporting.pages import render
from ..reporting.pdf import to_pdf
from ..texts import LANGUAGES, shipped
from .bench import Bench, Draft
from .guard import Guard
from .views import Picture, View, problem_dict


class Change(BaseModel):
    """A value that the user has put into a field."""

    name: str
    case: str = ""
    value: str


class Asked(BaseModel):
    """All that the page knows, with each request."""

    text: str
    overrides: dict[str, str] = {}
    changes: list[Change] = []
    lang: Literal["en", "de"] = "en"
    case: str = ""
    position: int | None = None
    picture: Picture = "sketch"
    component: str = ""
    check: str = ""
    version: str = ""

    @property
    def draft(self) -> Draft:
        return Draft(self.text, tuple(self.overrides.items()))


# Answers a posted request with data for JSON, or with the HTML of a page to be printed as a PDF.
Job = Callable[[Asked], dict[str, Any] | str]


class Routes:
    """What each address answers."""

    def __init__(self, bench: Bench, lang: str, style: HouseStyle) -> None:
        self.bench = bench
        self.lang = lang
        self.style = style
        # The engine fills its caches as it goes, so it serves one request at a time.
        self.engine = threading.Lock()
        self.printer = threading.Lock()

    def _view(self, asked: Asked, draft: Draft) -> View:
        saved = self.bench.saved().checked
        return View(self.bench.checked(draft), saved, asked.lang, asked.case, asked.position)

    def view(self, asked: Asked) -> dict[str, Any]:
        """The draft with the changes made, those that were refused, and the overview of it."""
        draft = asked.draft
        refused = []
        # Forgets old results if a file has changed.
        self.bench.saved()
        for change in asked.changes:
            try:
                # A field that is set back sends what the file has.
                if asked.lang == "de" and change.value not in self.bench.saved().file.text:
                    refuse_german_thousands(located(change.value, Place(Source(change.name))))
                draft = self.bench.changed(draft, change.name, change.case, change.value)
            except InputError as error:
                refused.append(change.model_dump() | {"text": error.problems[0].summary(asked.lang)})
        own = {"text": draft.text, "overrides": dict(draft.overrides), "refused": refused}
        return own | self._view(asked, draft).overview(self.bench.folder.name, asked.picture)

    def lists(self, asked: Asked) -> dict[str, Any]:
        return self._view(asked, asked.draft).lists()

    def detail(self, asked: Asked) -> dict[str, Any]:
        return {"html": self._view(asked, asked.draft).detail(asked.component, asked.check)}

    def size(self, asked: Asked) -> dict[str, Any]:
        return {"html": self._view(asked, asked.draft).cures(asked.check)}

    def save(self, asked: Asked) -> dict[str, Any]:
        return self.bench.save(asked.draft, asked.version)._asdict()

    def report(self, asked: Asked) -> str:
        view = self._view(asked, asked.draft)
        unsaved = asked.text != self.bench.saved().file.text
        return view.report(unsaved, self.style)

    def _answer(self, job: Job, asked: Asked) -> Response:
        try:
            with self.engine, np.errstate(all="ignore"), paused_collection():
                found = job(asked)
            if isinstance(found, dict):
                return JSONResponse(found)
            with self.printer:
                return Response(to_pdf(found), media_type="application/pdf")
        except InputError as error:
            errors = [problem_dict(each, self.bench.folder.name, asked.lang) for each in error.problems]
            status = 409 if job == self.save else 422
            return JSONResponse({"errors": errors}, status)

    def posted(self, job: Job) -> Callable[[Request], Awaitable[Response]]:
        """The endpoint that does the job in a worker thread."""

        async def endpoint(request: Request) -> Response:
            try:
                asked = Asked.model_validate_json(await request.body())
            except ValidationError:
                return PlainTextResponse("This is no request of the workbench's page.", 400)
            return await run_in_threadpool(self._answer, job, asked)

        return endpoint

    def page(self, request: Request) -> Response:
        """The workbench itself, with its first answers built in."""
        lang = request.query_params.get("lang", self.lang)
        if lang not in LANGUAGES:
            lang = self.lang
        with self.engine, np.errstate(all="ignore"):
            saved = self.bench.saved().file
            asked = Asked.model_validate({"text": saved.text, "lang": lang})
            view = self.view(asked)
            lists = self.lists(asked) if view["verdict"] else None
            folder = self.bench.folder
            start = {"saved": saved._asdict(), "stamp": folder.stamp(), "view": view, "lists": lists}
            html = render(
                "workbench.html", Display(lang), file=folder.name, examples=example_names(), start=start
            )
            return HTMLResponse(html)

    def file(self, request: Request) -> Response:
        """The file on disk, unless the page has seen this state of the folder."""
        with self.engine:
            stamp = self.bench.folder.stamp()
            if request.query_params.get("stamp") == stamp:
                return JSONResponse({"stamp": stamp})
            return JSONResponse({"stamp": stamp, "saved": self.bench.saved().file._asdict()})


def _example(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in example_names():
        return Response(status_code=404)
    return PlainTextResponse(example_text(name))


def _script(request: Request) -> Response:
    for script in (shipped("reports") / "scripts").iterdir():
        if script.name == request.path_params["name"]:
            return Response(script.read_bytes(), media_type="text/javascript")
    return Response(status_code=404)


def application(bench: Bench, lang: str, style: HouseStyle) -> Starlette:
    routes = Routes(bench, lang, style)
    addresses = [
        Route("/", routes.page),
        Route("/file", routes.file),
        Route("/examples/{name}", _example),
        Route("/scripts/{name}", _script),
    ]
    for job in (routes.view, routes.lists, routes.detail, routes.size, routes.save, routes.report):
        addresses.append(Route(f"/{job.__name__}", routes.posted(job), methods=["POST"]))
    return Starlette(routes=addresses, middleware=[Middleware(Guard)])
