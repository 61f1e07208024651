"""Rewrites a source file so that it holds all its changes, of which one is chosen at run time.

A site is the smallest expression that holds a change. It becomes a `match`, with one arm for the
original and one for each change.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import tree_sitter_rust
from changes import Change
from tree_sitter import Language, Node, Parser

EXPRESSION = re.compile(
    r"(?!field_|range_|closure_|reference_)\w+_(expr|expression|literal)|block|macro_invocation"
)
# Another operator may bind differently, so a site holds a whole run of them.
OPERATORS = ("binary_expression", "unary_expression", "type_cast_expression")
BLOCK_LIKE = re.compile(r"block|(if|match|while|for|loop)_expression")
CONSTANT = ("const_item", "const_block", "array_type")
# Marks the text of a change, so that a compiler's error there can be blamed on it.
MARK = re.compile(rb"/\*(\d*)@\*/")


@dataclass
class Site:
    number: int
    node: Node
    changes: list[Change] = field(default_factory=list)


def ancestors(node: Node | None) -> Iterator[Node]:
    while node is not None:
        yield node
        node = node.parent


def parse(code: bytes) -> Node:
    return Parser(Language(tree_sitter_rust.language())).parse(code).root_node


def site_of(change: Change, root: Node) -> Node | None:
    """`None` for a change that needs a build of its own, as one to a constant does."""
    nodes = list(ancestors(root.descendant_for_byte_range(change.start, change.end)))
    pairs = list(zip(nodes, nodes[1:], strict=False))
    if any(n.type in CONSTANT or parent.child_by_field_name("length") == n for n, parent in pairs):
        return None
    # The compiler would not say which arm gives an iterator the wrong items.
    if re.search(rb"iter::once\(.*Box::leak", change.text):
        return None
    # The text of a function's only statement stands for its whole body.
    for body in (node for node, parent in pairs if parent.type == "function_item"):
        inside = [node for node in body.named_children if not node.type.endswith("comment")]
        if [node.byte_range for node in inside] == [(change.start, change.end)]:
            return body
    found = (
        n for n, parent in pairs if EXPRESSION.fullmatch(n.type) and parent.type not in OPERATORS
    )
    return next(found, None)


def with_one_type(node: Node, arms: list[bytes]) -> list[bytes]:
    """A function that returns `impl Iterator` needs one type for all arms, so each is a variant."""
    returned = node.parent and node.parent.child_by_field_name("return_type")
    opaque = re.match(rb"(\w+<)?impl \w*Iterator", returned and returned.text or b"")
    if not opaque:
        return arms
    wrapped = []
    for depth, arm in enumerate(arms):
        variants = [b"switch::Right("] * depth + [b"switch::Left("] * (depth + 1 < len(arms))
        wrap = b"".join(variants) + b"%b" + b")" * len(variants)
        wrapped.append(b"(%b).map(|x| %b)" % (arm, wrap % b"x") if opaque[1] else wrap % arm)
    return wrapped


def rewritten(code: bytes, sites: list[Site], numbers: dict[Change, int]) -> bytes:
    waiting = sorted(sites, key=lambda site: (-site.node.start_byte, site.node.end_byte))

    def text_of(start: int, end: int) -> bytes:
        text = b""
        while waiting and waiting[-1].node.start_byte < end:
            site = waiting.pop()
            text += code[start : site.node.start_byte] + switch(site)
            start = site.node.end_byte
        return text + code[start:end]

    def switch(site: Site) -> bytes:
        start, end = site.node.byte_range
        changed = (change.applied_to(code[start:end], start) for change in site.changes)
        original, *others = with_one_type(site.node, [text_of(start, end), *changed])
        text = b"match switch::choice(%d) { 0 => %b," % (site.number, original)
        for choice, (change, arm) in enumerate(zip(site.changes, others, strict=True), 1):
            pattern = b"%d" % choice if choice < len(others) else b"_"
            text += b"\n%b => /*%d@*/ %b /*@*/," % (pattern, numbers[change], arm)
        return (b"{ %b } }" if BLOCK_LIKE.fullmatch(site.node.type) else b"(%b })") % text

    # What the compiler would evaluate is left to run time.
    text = re.sub(rb"const (fn [^{]*\{ match switch::)", rb"\1", text_of(0, len(code)))
    lazy = rb"\1: std::sync::LazyLock<\2> = std::sync::LazyLock::new(|| \3);"
    return re.sub(rb"(?ms)^(static \w+): ([^=]*) = (\{.*?^\});", lazy, text)


def marked_at(files: dict[str, bytes], span: dict[str, Any]) -> int | None:
    """The number of the change at a place that the compiler names in the rewritten files."""
    if span["expansion"]:
        return marked_at(files, span["expansion"]["span"])
    marks = MARK.findall(files.get(span["file_name"], b""), 0, span["byte_start"])
    return int(marks[-1]) if marks and marks[-1] else None
