"""Builds the wheel (PEP 517) without a download, and notes in it where this checkout is."""

from __future__ import annotations

import base64
import hashlib
import re
import zipfile
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "ee4f"
CHECKOUT = PACKAGE.parents[1]

METADATA = """Metadata-Version: 2.1
Name: ee4f
Version: {version}
Summary: Electroweak corrections to e+e- -> 4 fermions, as NumPy arrays
License: Apache-2.0
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Provides-Extra: plot
Requires-Dist: matplotlib; extra == "plot"
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: ee4f\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def _version() -> str:
    found = re.search(r"<version>(\d[\d.]*)", (CHECKOUT / "pom.xml").read_text(encoding="utf-8"))
    if found is None:
        raise RuntimeError("pom.xml of the checkout has no version")
    return found[1]


def _record(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def _write(folder: str, package: dict[str, bytes]) -> str:
    info = f"ee4f-{_version()}.dist-info"
    files = {
        **package,
        f"{info}/METADATA": METADATA.format(version=_version()).encode(),
        f"{info}/WHEEL": WHEEL.encode(),
    }
    records = "".join(_record(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{records}{info}/RECORD,,\n".encode()
    wheel = f"ee4f-{_version()}-py3-none-any.whl"
    with zipfile.ZipFile(Path(folder) / wheel, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return wheel


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """Writes a wheel with the sources, and returns its name."""
    sources = [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]
    files = {f"ee4f/{source.name}": source.read_bytes() for source in sources}
    return _write(wheel_directory, {**files, "ee4f/checkout.txt": bytes(CHECKOUT)})


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """Writes a wheel that points to the sources, and returns its name."""
    return _write(wheel_directory, {"ee4f.pth": bytes(PACKAGE.parent) + b"\n"})
