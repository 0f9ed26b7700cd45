"""Small invented orbit files, one of each format."""


def with_checksum(line):
    return line[:68] + str(sum(int(c) if c.isdigit() else c == "-" for c in line[:68]) % 10)


def tle(number="12345", epoch="24061.50000000", bstar=" 12345-3", e="0012000", kind="0"):
    first = f"1 {number}U 20001A   {epoch}  .00000100  00000+0 {bstar} {kind}  999"
    second = f"2 {number}  97.5000 120.2500 {e}  80.0000 280.1250 15.10000000 1234"
    return f"{with_checksum(first)}\n{with_checksum(second)}\n"


OMM = {
    "OBJECT_NAME": "PROBE 1",
    "OBJECT_ID": "2020-001A",
    "EPOCH": "2024-03-01T12:00:00",
    "MEAN_MOTION": "15.1",
    "ECCENTRICITY": "0.0012",
    "INCLINATION": "97.5",
    "RA_OF_ASC_NODE": "120.25",
    "ARG_OF_PERICENTER": "80",
    "MEAN_ANOMALY": "280.125",
    "NORAD_CAT_ID": "12345",
    "BSTAR": "0.00012345",
}
METADATA = {"OBJECT_NAME": "PROBE 1", "CENTER_NAME": "EARTH", "REF_FRAME": "EME2000", "TIME_SYSTEM": "TT"}
STATE = {"EPOCH": "2024-03-01T12:00:00", "X": "7000.5", "Y": "-120", "Z": "30"}
STATE |= {"X_DOT": "0.125", "Y_DOT": "6.5", "Z_DOT": "3.75"}


def kvn(kind, fields):
    return f"CCSDS_{kind}_VERS = 2.0\nCOMMENT invented\n" + "".join(f"{k} = {v}\n" for k, v in fields.items())


def tags(fields):
    return "".join(f"<{key}>{value}</{key}>\n" for key, value in fields.items())


def xml(kind, metadata, data):
    segment = f"<segment><metadata>{tags(metadata)}</metadata><data>{data}</data></segment>"
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<{kind} version="2.0"><body>{segment}</body></{kind}>\n'


def oem(**changes):
    lines = "".join(f"{key} = {value}\n" for key, value in (METADATA | changes).items())
    states = f"{' '.join(STATE.values())}\n2024-03-01T12:01:00 6990 270 255 -0.36 6.49 3.74\n"
    return f"CCSDS_OEM_VERS = 2.0\nMETA_START\n{lines}META_STOP\n{states}"


ELEMENT_SETS = {
    "tle": "PROBE 1\n" + tle(),
    "omm.kvn": kvn("OMM", OMM),
    "omm.xml": xml("omm", {"REF_FRAME": "TEME"}, tags(OMM)),
    "omm.json": "[{" + ",\n".join(f'"{key}": "{value}"' for key, value in OMM.items()) + "}]",
    "omm.csv": f"{','.join(OMM)}\n{','.join(OMM.values())}\n",
}
STATES = {
    "opm.kvn": kvn("OPM", METADATA | STATE),
    "opm.xml": xml("opm", METADATA, f"<stateVector>{tags(STATE)}</stateVector>"),
    "oem.kvn": oem(),
    "oem.xml": xml("oem", METADATA, f"<stateVector>{tags(STATE)}</stateVector>"),
    "csv": "name,frame,epoch_tt,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\nPROBE 1,EME2000," + ",".join(STATE.values()),
}
ELEMENTS = (
    "name,a_km,e,i_deg,raan_deg,argp_deg,mean_anomaly_deg,mass_kg\n"
    "Alpha,7000.5,0.001,98.25,10,20.125,30,1200\n"
    "Beta 2,26553.4,0.741,63.4,0,270,-5,850.5\n"
)
