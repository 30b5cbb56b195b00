"""The examples of the manual run, and the stubs tell the truth."""

import doctest
import pathlib
import re
import shutil
import subprocess
import sys

import pytest

import cliques


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_a_page_shows_what_python_prints(
    page: str, root: pathlib.Path, tmp_path: pathlib.Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    text = (root / page).read_text("utf-8")
    assert "```python" not in text, "only pycon blocks are run"
    session = "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.DOTALL))
    shutil.copytree(root / "fixtures", tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest(session, {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert attempted > failed == 0


def test_the_package_documents_itself() -> None:
    failed, attempted = doctest.testmod(cliques)
    assert attempted > failed == 0
    assert all(getattr(cliques, name).__doc__ for name in cliques.__all__)


def test_the_stubs_ship_and_match_the_compiled_module(tmp_path: pathlib.Path) -> None:
    assert pathlib.Path(cliques.__file__).with_name("py.typed").exists()
    subprocess.check_call([sys.executable, "-m", "mypy.stubtest", "cliques._native"], cwd=tmp_path)
