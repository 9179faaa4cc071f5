"""A lesson's picture, whatever its kind and size, as a PNG that every format can hold."""

import struct
from base64 import b64encode
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

from tutor.documents.engine import compiled
from tutor.files import FileError

PIXELS_PER_INCH = 220

_FITTED = """
#set page(width: auto, height: auto, margin: 0pt)
#let picture = image.with(read("picture", encoding: none))
#context if measure(picture(height: 5cm)).width > 12cm { picture(width: 12cm) } else { picture(height: 5cm) }
"""


@dataclass(frozen=True)
class Png:
    content: bytes

    @property
    def centimetres(self) -> float:
        """Its width."""
        pixels: int = struct.unpack_from(">I", self.content, 16)[0]
        return round(pixels / PIXELS_PER_INCH * 2.54, 2)

    @property
    def name(self) -> str:
        """Safe in any markup, and never that of another picture."""
        return f"picture-{sha256(self.content).hexdigest()[:10]}.png"

    @property
    def base64(self) -> str:
        return b64encode(self.content).decode()


@cache
def png(path: Path) -> Png:
    try:
        return Png(compiled(_FITTED, {"picture": path.read_bytes()}, format="png", ppi=PIXELS_PER_INCH))
    except (OSError, RuntimeError):
        raise FileError("documents.bad-picture", file=path) from None
