"""Text that is not all UTF-8: from Windows, an old Mac or DOS, or pasted together from two encodings."""

import codecs
import re

_ESCAPED = re.compile("[\udc80-\udcff]+")
# Latin, Greek and the common signs. Other characters come from two bytes of a code page that look like UTF-8.
_WESTERN = re.compile("[\xa0-\u017f\u0391-\u03c9\u2010-\u2300]")
_USUAL = set("äöüÄÖÜßéèêëàâçîïôûùÉÈÀøØ°²³½¼¾×·µ§–—‘’“”„«»\xa0")
# Signs and capitals where a word has small letters: what a wrong code page makes of accents.
_GARBLED = re.compile(r"[a-z][ŸŠŽŒ§†‡ˆ‰ƒ€¯]|[A-Za-z][ŸŠŽ§†‡ˆ‰ƒ€„”‚][a-z]|(?<![a-z])[Ÿ†¯]|[a-z]‚")


def decode_mixed(content: bytes) -> str:
    """UTF-8, with any other bytes in the code page that makes words of them. Raises `UnicodeDecodeError`."""
    content = content.removeprefix(codecs.BOM_UTF8)
    escaped = content.decode(errors="surrogateescape")
    is_mixed = bool(_WESTERN.search(escaped))

    def read(code_page: str, errors: str = "strict") -> str:
        if not is_mixed:
            return content.decode(code_page, errors)
        return _ESCAPED.sub(lambda run: run[0].encode(errors="surrogateescape").decode(code_page, errors), escaped)

    windows = read("cp1252", "replace")
    has_mac_lines = b"\r" in content and b"\n" not in content
    if "\ufffd" in windows or _GARBLED.search(windows) or (has_mac_lines and "š" in windows):
        fitting = [text for text in map(read, ("mac_roman", "cp850")) if _is_usual(text)]
        if fitting:
            return max(fitting, key=lambda text: sum(map(text.count, "äöüßéè")))
    return read("cp1252")


def _is_usual(text: str) -> bool:
    return all(one.isascii() or one in _USUAL for one in set(text)) and not _GARBLED.search(text)
