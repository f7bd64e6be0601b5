"""Prints a crate's public items and impls, one to a line, from its rustdoc JSON.

Lifetimes, names of arguments and private paths are left out, so that two crates with the same
interface print the same lines.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any


def path(node: Json, owner: str) -> str:
    name = node["path"].split("::")[-1]
    arguments = (node["args"] or {}).get("angle_bracketed", {"args": [], "constraints": []})
    parts = [show(each["type"], owner) for each in arguments["args"] if "type" in each]
    parts += [
        f"{each['name']} = {show(each['binding']['equality']['type'], owner)}"
        for each in arguments["constraints"]
    ]
    return f"{name}<{', '.join(parts)}>" if parts else str(name)


def show(node: Json, owner: str) -> str:
    """A type, with `owner` in place of `Self`."""
    [(kind, inner)] = node.items()
    match kind:
        case "resolved_path":
            return path(inner, owner)
        case "borrowed_ref":
            return ("&mut " if inner["is_mutable"] else "&") + show(inner["type"], owner)
        case "slice":
            return f"[{show(inner, owner)}]"
        case "tuple":
            return f"({', '.join(show(each, owner) for each in inner)})"
        case "generic" | "primitive":
            return owner if inner == "Self" else str(inner)
        case "qualified_path":
            return f"{show(inner['self_type'], owner)}::{inner['name']}"
    sys.exit(f"a type of the unknown kind {kind}")


def bounds(generics: Json, owner: str) -> str:
    """The bounds on type parameters, whether they stand inline or after `where`."""
    pairs = [(p["name"], p["kind"].get("type", {}).get("bounds", [])) for p in generics["params"]]
    for predicate in generics["where_predicates"]:
        clause = predicate["bound_predicate"]
        pairs.append((show(clause["type"], owner), clause["bounds"]))
    traits = ((name, each.get("trait_bound")) for name, group in pairs for each in group)
    texts = sorted(
        f"{name}: {'?' * (bound['modifier'] == 'maybe')}{path(bound['trait'], owner)}"
        for name, bound in traits
        if bound
    )
    return f" where {', '.join(texts)}" if texts else ""


def member(item: Json, owner: str) -> str:
    [(kind, inner)] = item["inner"].items()
    if kind != "function":
        return f"{kind} {item['name']}: {show(inner['type'], owner)}"
    inputs = ", ".join(show(each, owner) for _, each in inner["sig"]["inputs"])
    output = show(inner["sig"]["output"] or {"tuple": []}, owner)
    const = "const " * inner["header"]["is_const"]
    return f"{const}fn {item['name']}({inputs}) -> {output}{bounds(inner['generics'], owner)}"


def impl(index: Json, inner: Json) -> Iterator[str]:
    owner = show(inner["for"], "Self")
    items = [index[str(each)] for each in inner["items"] if str(each) in index]
    if not inner["trait"]:
        yield from (f"{owner}: {member(item, owner)}" for item in items)
        return
    trait = "!" * inner["is_negative"] + path(inner["trait"], owner).replace(f"<{owner}>", "")
    types = sorted(member(item, owner) for item in items if "assoc_type" in item["inner"])
    yield "; ".join([f"impl {trait} for {owner}{bounds(inner['generics'], owner)}", *types])


def lines(index: Json) -> Iterator[str]:
    for item in index.values():
        [(kind, inner)] = item["inner"].items()
        if item["crate_id"] != 0:
            continue
        if kind == "impl" and not inner["blanket_impl"]:
            yield from impl(index, inner)
        elif kind == "trait":
            yield f"trait {item['name']}"
            yield from (f"{item['name']}: {member(index[str(i)], 'Self')}" for i in inner["items"])
        elif kind == "enum":
            variants = (index[str(each)]["name"] for each in inner["variants"])
            yield f"enum {item['name']}: {', '.join(variants)}"
        elif kind in ("struct", "macro", "constant", "type_alias"):
            yield f"{kind} {item['name']}"


if __name__ == "__main__":
    crate = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    print("\n".join(sorted(set(lines(crate["index"])))))
