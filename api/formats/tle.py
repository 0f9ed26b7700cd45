"""Two-line element sets, and the SGP4 state at their epoch."""

import datetime
import functools
import math
import re

from osculant.runtime.dates import Clock
from osculant.runtime.errors import InputError
from osculant.runtime.time import DAY_S, Epoch, utc_julian_date

from .record import OrbitData, OrbitRecord, refuse

XP_REFUSAL = "its elements are for SGP4-XP, and SGP4 would misread them; use an SGP4 set or a state vector"

_ALPHA5 = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # ten-thousands from 10 up; I and O are left out
_SGP4_DAY_ZERO, _SGP4_JD_ZERO = datetime.date(1949, 12, 31), 2433281.5
_CHECKSUM_VALUES = bytes(int(chr(byte)) if chr(byte) in "0123456789" else chr(byte) == "-" for byte in range(256))
_LINE = re.compile(r"[12] +[A-Za-z]?\d{1,5}[A-Za-z]? .*\d\.\d{4}")
_DECIMAL = re.compile(r" *[+-]?\d*\.\d+ *", re.ASCII)
_EXPONENTIAL = re.compile(r"([ +-])([ \d]{4}\d)([ +-]\d)", re.ASCII)


def looks_like_tle(text: str) -> bool:
    """Whether an element line comes near the start."""
    return any(_LINE.match(line.strip()) for line in text[:20_000].replace("\xa0", " ").split("\n"))


def read_tle(text: str, name: str) -> list[OrbitRecord]:
    """A record for each set of two or three lines. Comments, blank lines and extra columns are skipped."""
    lines = [
        (number, line)
        for number, line in enumerate(map(str.strip, text.replace("\xa0", " ").split("\n")), 1)
        if line and line[0] != "#"
    ]
    kinds = [line[0] if line[1:2] == " " and (len(line) > 60 or _LINE.match(line)) else "" for _, line in lines]
    records, title = [], ""
    for index, (number, line) in enumerate(lines):
        kind = kinds[index]
        if kind not in ("1", "2"):
            title = line.removeprefix("0 ").strip()
            continue
        if kind == "2" and index and kinds[index - 1] == "1":
            continue
        if kind == "1" and kinds[index + 1 : index + 2] == ["2"]:
            decode = functools.partial(_decode, line, lines[index + 1][1])
        else:
            decode = functools.partial(refuse, f"line {3 - int(kind)} of the element set is missing")
        designator = _designator(line[9:17].strip()) if kind == "1" else ""
        records.append(OrbitRecord(title, catalogue_number(line[2:7]), designator, f"{name}: line {number}", decode))
        title = ""
    return records


def catalogue_number(text: str) -> int | None:
    """The number in a plain or Alpha-5 catalogue field, or None if it holds neither."""
    text = text.strip().upper()
    if text.isdecimal() and len(text) < 10:
        return int(text)
    if len(text) == 5 and text[0] in _ALPHA5 and text[1:].isdecimal():
        return (10 + _ALPHA5.index(text[0])) * 10_000 + int(text[1:])
    if re.fullmatch(r"\d{1,9}[.,]0{1,2}|\d{1,3}([.,\s]\d{3}){1,2}", text):  # as a spreadsheet shows it
        return int(re.sub(r"[.,]0{1,2}$|\D", "", text))
    return None


def _designator(field: str) -> str:
    return f"{19 if field >= '57' else 20}{field[:2]}-{field[2:].upper()}" if field[:5].isdecimal() else field


def _decode(first: str, second: str) -> OrbitData:
    for line, points in ((first, (23, 34)), (second, (11, 20, 37, 46, 54))):
        if len(line) < 63 or not line[:69].isascii() or any(line[column] != "." for column in points):
            raise InputError(f"line {line[0]} is cut short or its columns are shifted; a TLE needs its exact spacing")
        checksum = sum(line[:68].encode().translate(_CHECKSUM_VALUES)) % 10
        if line[68:69].strip() not in ("", str(checksum)):
            raise InputError(
                f"line {line[0]} fails its checksum, so it is damaged; if it was edited, end it in {checksum}"
            )
    if (number := catalogue_number(first[2:7])) is None or number != catalogue_number(second[2:7]):
        raise InputError(f"the two lines need one catalogue number; got {first[2:7]!r} and {second[2:7]!r}")
    if first[62] == "4":
        raise InputError(XP_REFUSAL)
    return sgp4_data(
        *_epoch(first[18:20], _decimal(first[20:32], "the epoch's day")),
        revolutions_per_day=_decimal(second[52:63], "the mean motion"),
        e=_decimal("." + second[26:33].replace(" ", "0"), "the eccentricity"),
        i_deg=_decimal(second[8:16], "the inclination"),
        raan_deg=_decimal(second[17:25], "the node"),
        argp_deg=_decimal(second[34:42], "the argument of perigee"),
        mean_anomaly_deg=_decimal(second[43:51], "the mean anomaly"),
        bstar=_bstar(first[53:61]),
    )


def _decimal(field: str, name: str) -> float:
    if not _DECIMAL.fullmatch(field):
        raise InputError(f"{name} is not a number: {field!r}")
    return float(field)


def _bstar(field: str) -> float:
    if not field.strip():
        return 0.0
    if not (match := _EXPONENTIAL.fullmatch(field)):
        raise InputError(f"B* must look like ' 12345-4'; got {field!r}")
    return float(f"{match[1]}.{match[2].replace(' ', '0')}e{match[3].strip()}")


def _epoch(year_field: str, day: float) -> tuple[Epoch, float]:
    if not year_field.strip().isdigit():
        raise InputError(f"the epoch's year is not a number: {year_field!r}")
    year = int(year_field) + (1900 if int(year_field) >= 57 else 2000)
    if not 0 <= day < 368:  # sets made near New Year run a day over
        raise InputError(f"{year} has no day {day}")
    minutes, second = divmod(day % 1 * DAY_S, 60.0)
    date = datetime.date(year, 1, 1) + datetime.timedelta(int(day) - 1)
    epoch = Epoch.from_clock(Clock(date, int(minutes // 60), int(minutes % 60), second), "UTC")
    return epoch, (date - _SGP4_DAY_ZERO).days + day % 1


def sgp4_data(
    epoch: Epoch,
    utc_days: float | None = None,
    *,
    revolutions_per_day: float,
    e: float,
    i_deg: float,
    raan_deg: float,
    argp_deg: float,
    mean_anomaly_deg: float,
    bstar: float,
) -> OrbitData:
    """The osculating TEME state that SGP4 gives for these mean elements at their own epoch.

    `utc_days` is the epoch as SGP4 counts it, for a caller that has it at hand.
    """
    from sgp4.api import SGP4_ERRORS, WGS72, Satrec

    if not (0 <= e < 1 and 0 <= i_deg <= 180 and 0 < revolutions_per_day < 100):
        raise InputError(
            "SGP4 needs 0 <= e < 1, an inclination of 0 to 180 deg and a mean motion of 0 to 100 rev/day;"
            f" got {e}, {i_deg} and {revolutions_per_day}"
        )
    argp, i, mean_anomaly, raan = map(math.radians, (argp_deg % 360, i_deg, mean_anomaly_deg % 360, raan_deg % 360))
    radians_per_minute = revolutions_per_day * 2 * math.pi / 1440
    if utc_days is None:
        whole, part = utc_julian_date(epoch.tt_s)
        utc_days = float(whole - _SGP4_JD_ZERO + part)
    satellite = Satrec()
    satellite.sgp4init(WGS72, "i", 0, utc_days, bstar, 0.0, 0.0, e, argp, i, mean_anomaly, radians_per_minute, raan)
    status, position, velocity = satellite.sgp4_tsince(0.0)
    if status or not all(map(math.isfinite, position + velocity)):
        raise InputError(f"SGP4 rejects the elements: {SGP4_ERRORS.get(status, 'the state is not finite')}")
    return OrbitData({"position_km": position, "velocity_km_s": velocity, "frame": "TEME"}, epoch, bstar=bstar)
