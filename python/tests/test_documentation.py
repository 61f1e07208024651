import ast
import doctest
import inspect
import pydoc
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest

import numsg
from numsg.protocol import NAMES

DOCS = Path(__file__).parents[2] / "docs"


def test_the_stubs_are_shipped_and_say_what_the_methods_do():
    folder = Path(numsg.__file__).parent
    assert (folder / "py.typed").exists()
    tree = ast.parse((folder / "_invariants.pyi").read_text("utf-8"))
    stubs = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)]
    assert {stub.name for stub in stubs} == set(NAMES) - {"contains"}
    for stub in stubs:
        method = getattr(numsg.NumericalSemigroup, stub.name)
        signature = inspect.signature(method)
        assert method.__doc__ == ast.get_docstring(stub)
        assert list(signature.parameters) == [argument.arg for argument in stub.args.args]
        assert signature.return_annotation == eval(ast.unparse(stub.returns))


def test_help_lists_every_invariant():
    text = pydoc.plain(pydoc.render_doc(numsg))
    assert all(f" {name}(self" in text for name in NAMES)
    assert "The number of gaps." in text


@pytest.mark.parametrize(
    "subject", [numsg, numsg.NumericalSemigroup, numsg.Family, DOCS / "python.md"]
)
def test_the_examples_print_what_they_show(subject):
    text = subject.read_text("utf-8") if isinstance(subject, Path) else inspect.getdoc(subject)
    parser, names = doctest.DocTestParser(), {name: getattr(numsg, name) for name in numsg.__all__}
    examples = parser.get_doctest(text.replace("```", ""), names, str(subject), None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert outcome.attempted > 0 and outcome.failed == 0


def test_the_notebook_runs_and_shows_what_is_stored(tmp_path, monkeypatch):
    def outputs(notebook):
        return [[out.get("data") for out in cell.get("outputs", [])] for cell in notebook.cells]

    for variable in ("IPYTHONDIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent))
    notebook = nbformat.read(DOCS / "python.ipynb", as_version=4)
    stored = outputs(notebook)
    nbclient.execute(notebook, cwd=tmp_path, startup_timeout=600)
    assert outputs(notebook) == stored
    assert any("<svg" in data.get("text/html", "") for cell in stored for data in cell)
