"""The one way from kernels to text."""

import json
from collections.abc import Sequence
from functools import cache
from typing import Any

import jinja2

from .kernel import Source
from .toolchain import folder


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder("templates")),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def render(template: str, origin: str, **slots: Any) -> str:
    """`origin` names, in the banner, what the text was made from."""
    return _environment().get_template(template).render(template=template, origin=origin, **slots)


def module_text(sources: Sequence[Source], origin: str, labelled: bool = False) -> str:
    """A Cython module of kernels. `labelled` puts their names into its text, which is for stock kernels alone."""
    kernels = []
    for index, source in enumerate(sources):
        names = [function.name for function in source.functions] + ["fused"] * (source.fused is not None)
        facts = json.dumps({source.name: source.facts | {"functions": names}})
        prefix = source.name.replace("-", "_") if labelled else f"kernel{index}"
        kernels.append({"prefix": prefix, "source": source, "names": names, "facts": repr(facts)})
    return render("module.pyx.j2", origin, kernels=kernels, fuses=any(source.fused for source in sources))
