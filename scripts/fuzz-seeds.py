"""`fuzz-seeds.py CRATE CORPUS` fills CORPUS and CORPUS.dict from the crate's string literals."""

import re
import sys
from pathlib import Path


def literals(folder: Path) -> list[str]:
    """The distinct string literals in the Rust files of a folder."""
    sources = (path.read_text(encoding="utf-8") for path in folder.rglob("*.rs"))
    found = {text for source in sources for text in re.findall(r'"((?:[^"\\\n]|\\.)+)"', source)}
    return sorted(text.replace("\\n", "\n").replace('\\"', '"') for text in found)


def main(crate: Path, corpus: Path) -> None:
    for number, text in enumerate(literals(crate / "tests")):
        (corpus / f"seed-{number}").write_text(text, encoding="utf-8")
    words = {word for text in literals(crate / "src") for word in re.split(r"[\s|]+", text)}
    entries = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in sorted(words) if word)
    corpus.with_suffix(".dict").write_text("".join(f'"{entry}"\n' for entry in entries))


main(Path(sys.argv[1]), Path(sys.argv[2]))
