"""Writes, into the folder given, the notices and licences of all that is linked into the programs.

With `--wheel` after the folder, the Python package's extension counts too. The crates come from
cargo's metadata, and the other libraries from the Debian packages that hold them. A library whose
notice cannot be found is an error.
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PROGRAMS = ("numsg-cli", "numsg-harness")
COMMON_LICENSES = Path("/usr/share/common-licenses")
LICENSE_FILE = re.compile("licen[cs]e|unlicense|copying|copyright|notice", re.IGNORECASE)

Package = dict[str, Any]


def output(*command: str) -> str:
    return subprocess.check_output(command, cwd=ROOT, encoding="utf-8").strip()


def linked_libraries() -> dict[str, Path]:
    """A file of each library that is not written in Rust."""
    lists = re.findall(r"\(libraries ([^)]*)\)", (ROOT / "extraction/dune").read_text())
    if unknown := set(" ".join(lists).split()) - {"extracted", "zarith"}:
        sys.exit(f"error: add the OCaml library {min(unknown)} to {__file__} and NOTICE.txt")
    prover = ["rocq", "compile"] if shutil.which("rocq") else ["coqc"]
    return {
        "glibc": Path(output("cc", "-print-file-name=libc.a")),
        "GCC": Path(output("cc", "-print-libgcc-file-name")),
        "GMP": Path(output("cc", "-print-file-name=libgmp.a")),
        "Zarith": Path(output("ocamlfind", "query", "zarith"), "zarith.a"),
        "OCaml": Path(output("ocamlopt", "-where"), "libasmrun.a"),
        "Rocq": next(Path(output(*prover, "-where")).rglob("BinNatDef.vo")),
    }


def debian_package(file: Path) -> str:
    search = ["dpkg-query", "--search", str(file.resolve())]
    if not shutil.which(search[0]) or subprocess.run(search, capture_output=True).returncode:
        sys.exit(
            f"error: {file} is from no Debian package, so its notice and its source are unknown; "
            "make the archive on Debian with Debian's prover, or use `make install`"
        )
    return output(*search).split(": ")[0]


def write_libraries(folder: Path) -> None:
    sources, texts = [], {"LGPL-2", "LGPL-2.1", "LGPL-3", "GPL-3"}
    for name, file in linked_libraries().items():
        package = debian_package(file)
        notice = Path("/usr/share/doc", package.split(":")[0], "copyright").read_text("utf-8")
        (folder / f"libraries/{name}.txt").write_text(notice, "utf-8")
        texts.update(re.findall(r"common-licenses/([\w.-]*\w)", notice))
        # GCC's exception lets a program be distributed without the source of that library.
        if name != "GCC":
            form = "--showformat=${source:Package}=${source:Version}"
            sources.append(output("dpkg-query", "--show", form, package) + "\n")
    (folder / "source-packages.txt").write_text("".join(sources))
    for text in COMMON_LICENSES.iterdir():
        if text.name in texts:
            shutil.copy(text, folder / "texts")


def linked_crates(with_extension: bool) -> list[Package]:
    """What the programs depend on, less the project's own crates and what only the build runs."""
    host = output("rustc", "--print", "host-tuple")
    command = ["cargo", "metadata", "--locked", "--format-version=1", f"--filter-platform={host}"]
    roots: tuple[str, ...] = PROGRAMS
    if with_extension:
        roots += ("numsg-python",)
        command.append("--features=numsg-python/extension")
    metadata = json.loads(output(*command))
    packages = {package["id"]: package for package in metadata["packages"]}
    dependencies = {node["id"]: node["deps"] for node in metadata["resolve"]["nodes"]}
    found = [key for key, package in packages.items() if package["name"] in roots]
    for key in found:
        for dependency in dependencies[key]:
            is_normal = any(use["kind"] is None for use in dependency["dep_kinds"])
            targets = packages[dependency["pkg"]]["targets"]
            is_macro = any("proc-macro" in target["kind"] for target in targets)
            if is_normal and not is_macro and dependency["pkg"] not in found:
                found.append(dependency["pkg"])
    return [packages[key] for key in found if key not in metadata["workspace_members"]]


def crate_notice(crate: Package, standard_texts: Path) -> str:
    """The crate's own files, with the standard text of its licences unless one of them is that."""
    entries = Path(crate["manifest_path"]).parent.iterdir()
    named = [entry for entry in entries if LICENSE_FILE.match(entry.name)]
    files = [file for entry in named for file in [entry, *entry.rglob("*")] if file.is_file()]
    if all(file.name.upper().startswith("NOTICE") for file in files):
        names = set(re.findall(r"[\w.-]+", crate["license"] or "")) - {"OR", "AND", "WITH"}
        files += [standard_texts / f"{name}.txt" for name in names]
    if not files or not all(file.is_file() for file in files):
        sys.exit(f"error: no text of the licence of the crate {crate['name']} can be found")
    authors = ", ".join(crate["authors"]) or f"the authors of {crate['name']}"
    heading = f"{crate['name']} {crate['version']}, by {authors}\nLicence: {crate['license']}\n"
    parts = (f"\n==> {file.name}\n\n{file.read_text('utf-8')}" for file in sorted(files))
    return heading + "".join(parts)


def write_rust(folder: Path, with_extension: bool) -> None:
    docs = Path(output("rustc", "--print", "sysroot"), "share/doc/rust")
    shutil.copy(docs / "COPYRIGHT-library.html", folder / "libraries/Rust.html")
    for name in ("MIT", "Apache-2.0", "Unicode-3.0"):
        shutil.copy(docs / f"licenses/{name}.txt", folder / "texts" / name)
    for crate in linked_crates(with_extension):
        notice = crate_notice(crate, docs / "licenses")
        (folder / f"crates/{crate['name']}-{crate['version']}.txt").write_text(notice, "utf-8")


def main(folder: Path, with_extension: bool) -> None:
    for part in ("libraries", "crates", "texts"):
        (folder / part).mkdir(parents=True)
    shutil.copy(HERE / "NOTICE.txt", folder)
    try:
        write_libraries(folder)
        write_rust(folder, with_extension)
    except FileNotFoundError as error:
        sys.exit(f"error: the archive's notices need {error.filename}, which is missing")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:] == ["--wheel"])
