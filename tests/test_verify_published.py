"""The claims that ship: each gets the verdict that it expects, and could have got another."""

from pathlib import Path

import pytest

from osculant.verification import load_claims, published_files
from osculant.verify import report
from osculant.verify.check import check

FILES = {Path(path).stem: load_claims(path) for path in published_files()}
CLAIMS = [claim for claims in FILES.values() for claim in claims]


def test_each_claim_that_differs_has_a_correction_that_holds():
    wrong = [claim for claim in CLAIMS if claim.expect == "differs"]
    assert len({claim.id for claim in CLAIMS}) == len(CLAIMS) >= 150
    assert {claim.id for claim in wrong} == {x.corrects for x in CLAIMS if x.corrects and x.expect != "differs"}
    assert all(claim.note for claim in wrong)


def test_the_page_of_differences_is_up_to_date():
    page = Path(__file__).parents[1] / "docs" / "differences.md"
    results = [check(claim, explain=False) for claim in CLAIMS if claim.expect == "differs"]
    results += [claim.result("proved") for claim in CLAIMS if claim.corrects]
    assert report.differences(results) == page.read_text(encoding="utf-8")


@pytest.mark.parametrize("source", FILES)
def test_verdicts_are_as_expected(source):
    results = [check(claim, explain=False) for claim in FILES[source]]
    assert [(result.id, result.verdict, result.detail) for result in results if not result.ok] == []
