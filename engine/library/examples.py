"""The models that ship."""

from ..texts import shipped


def example_names() -> list[str]:
    files = (file.name for file in shipped("examples").iterdir())
    return sorted(name.removesuffix(".yaml") for name in files if name.endswith(".yaml"))


def example_text(name: str) -> str:
    return (shipped("examples") / f"{name}.yaml").read_text(encoding="utf-8")
