"""The models that ship."""

from ..texts import shipped


def example_names() -> list[str]:
    names = []
    for file in shipped("examples").iterdir():
        if file.name.endswith(".yaml"):
            names.append(file.name.removesuffix(".yaml"))
    return sorted(names)


def example_text(name: str) -> str:
    return (shipped("examples") / f"{name}.yaml").read_text(encoding="utf-8")
