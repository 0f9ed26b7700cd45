"""The checks can fail: a changed sign, coefficient or exponent is caught in each true formula that ships."""

import random
from dataclasses import replace

import pytest
import sympy as sp

from osculant.derive.formula import Formula
from osculant.verification import load_claims, published_files
from osculant.verify.check import check
from osculant.verify.quantities import Reader

ONE = ("number", "1")
CHANGES = {
    "sign": lambda node: ("neg", node),
    "coefficient": lambda node: ("mul", ("number", "1.00000001"), node),
    "exponent": lambda node: ("pow", node[1], ("add", node[2], ONE)) if node[0] == "pow" else ("mul", node, node),
}


def mutants(tree, change):
    """The tree with each of its numbers, names and powers changed in turn."""
    if tree[0] in ("number", "name", "pow"):
        yield change(tree)
    if tree[0] not in ("number", "name"):
        for k, operand in enumerate(tree[1:], 1):
            yield from ((*tree[:k], mutant, *tree[k + 1 :]) for mutant in mutants(operand, change))


def changes_the_value(claim, formula, mutant):
    """By SymPy's own evaluation, with each mean as a symbol."""
    reader = Reader(claim)
    setting = reader.setting
    sides = [setting.inlined(reader.read(each, "expression"), fix=True) for each in (formula, mutant)]
    for k in range(4):
        point = {x: sp.Float(setting.draws.get(x, lambda k: 0.7)(k), 60) for x in sp.Tuple(*sides).free_symbols}
        before, after = (side.xreplace(point).evalf(60) for side in sides)
        if not after.is_real or abs(after - before) > 1e-40 * abs(before) + 1e-55:
            return True
    return False


@pytest.mark.parametrize("path", published_files(), ids=lambda path: path.rpartition("/")[2])
def test_each_true_formula_fails_when_changed(path):
    claims = [x for x in load_claims(path) if x.expect in ("holds", "agrees") and not x.tolerances]
    missed, caught = [], 0
    for claim in claims:
        chance = random.Random(claim.id)
        for kind, change in CHANGES.items():
            k = chance.randrange(len(claim.quantities))
            formula = claim.expressions[k]
            # Zero has no sign, coefficient or exponent to change.
            tree = ("number", "1e-30") if formula.text == "0" else chance.choice(list(mutants(formula.tree, change)))
            mutant = Formula(formula.text, tree)
            changed = replace(claim, quantities=claim.quantities[k : k + 1], expressions=(mutant,))
            verdict = check(changed, explain=False).verdict
            caught += verdict == "differs"
            if verdict != "differs" and changes_the_value(claim, formula, mutant):
                missed.append((claim.id, kind, verdict))
    print(f"{caught} of {3 * len(claims)} caught")
    assert not missed
    assert caught > 2.7 * len(claims)
