"""The documented limits are enforced, and large models below them work."""

import pytest

import presscheck
from support import check, outputs, refused

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{k}: &a{k} [{', '.join([f'*a{k - 1}'] * 10)}]\n" for k in range(1, 9)
)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (BOMB, "Too many entries"),
        ("title: " + "[" * 101 + "]" * 101, "100 levels"),
        ("parameters:\n  x: " + "(" * 101 + "1" + ")" * 101, "100 levels"),
        ("parameters:\n  x: " + "-" * 5000 + "1", "100 levels"),
        ("parameters:\n  x: 2" + "^2" * 5000, "100 levels"),
        ("parts:\n" + "".join(f"  p{k}: {{type: body}}\n" for k in range(50_001)), "50000"),
    ],
    ids=["aliases", "yaml", "brackets", "signs", "powers", "parts"],
)
def test_beyond_a_limit(text, says):
    assert says in str(refused(text))


def test_a_file_of_20_mb(tmp_path):
    (tmp_path / "big.yaml").write_bytes(b"#" * 20_000_001)
    with pytest.raises(presscheck.InputError, match="20 MB"):
        presscheck.load(tmp_path / "big.yaml")


def test_deep_nesting_within_the_limit():
    assert outputs(check("outputs:\n  x: " + "(1 + " * 98 + "1" + ")" * 98)) == {"x": 99}


def test_a_chain_of_5000_parameters():
    chain = "".join(f"  p{k}: p{k - 1} + 1 mm\n" for k in range(5000, 0, -1))
    assert outputs(check(f"parameters:\n{chain}  p0: 0 mm\noutputs:\n  end: p5000\n")) == {"end": 5000}


def test_a_chain_of_5000_parts():
    count = 5000
    text = "points:\n" + "".join(f"  P{k}: [{k} mm, 0 mm]\n" for k in range(count + 1)) + "parts:\n"
    part = "type: beam, material: S235, section: {shape: circle, d: 12 mm}"
    text += "".join(f"  b{k}: {{path: [P{k}, P{k + 1}], {part}}}\n" for k in range(count))
    text += "joints:\n  root: {type: weld, at: P0, between: [b0, ground]}\n"
    text += "".join(f"  j{k}: {{type: weld, at: P{k}, between: [b{k}, b{k - 1}]}}\n" for k in range(1, count))
    text += (
        f"loads:\n  tip: {{part: b{count - 1}, at: P{count}, force: [0 N, -1 N]}}\noutputs:\n  M: root.Mz\n"
    )
    result = check(text)
    assert (result.verdict, outputs(result)["M"]) == ("pass", pytest.approx(count))
