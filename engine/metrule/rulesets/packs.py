"""A pack: the folder of a rule set, with its libraries and its history, as one zip file."""

from __future__ import annotations

import atexit
import hashlib
import io
import re
import shutil
import stat
import tempfile
import unicodedata
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path

from metrule.base import limits
from metrule.base.cache import cache_path
from metrule.base.faults import MetruleError, Place, RulesError, fault, shortened
from metrule.base.text_files import read_bytes, write_folder
from metrule.rulesets.history import LOG, OWN_HISTORY, changes_file, log_bytes, releases, whole_copy
from metrule.rulesets.model import RuleSet
from metrule.rulesets.rule_files import HEADER, read_rule_bytes

UNPACKED = "metrule-pack-"
_UTF8_NAME, _ENCRYPTED = 0x800, 0x1
# What leaves a folder, or is no plain name, on any system.
_UNSAFE_PART = re.compile(r'|.*[. ]|.*[\x00-\x1f<>:"|?*].*|(con|prn|aux|nul|com[0-9]|lpt[0-9])(\..*)?', re.I | re.S)
_DEEPEST = 12


def pack_bytes(rules: RuleSet) -> bytes:
    """The same files give the same bytes anywhere. They are not compressed, since compressors differ."""
    files, name = whole_copy(rules), f"{rules.family}@{rules.edition}"
    released = [each for each in releases(Path(rules.folder), name).values() if each.revision <= rules.revision]
    for each in released:
        files |= {f"{OWN_HISTORY}/{name}/r{each.revision}/{p}": data for p, data in whole_copy(each.load()).items()}
        if (changes := changes_file(each.folder)).is_file():
            files[f"{OWN_HISTORY}/{name}/{changes.name}"] = read_rule_bytes(changes, changes.parent, limits.FILE_BYTES)
    if released:
        files[f"{OWN_HISTORY}/{name}/{LOG}"] = log_bytes(released)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path in sorted(files):
            member = zipfile.ZipInfo(path, (1980, 1, 1, 0, 0, 0))
            member.create_system, member.external_attr = 3, (stat.S_IFREG | 0o644) << 16
            archive.writestr(member, files[path])
    # What could not be opened again must not be handed out.
    pack_files(stream.getvalue(), rules.folder)
    return stream.getvalue()


def pack_files(content: bytes, name: str) -> dict[str, bytes]:
    """By path within the set's folder. A folder that was zipped by hand is a pack too."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = _members(archive, Place(name))
            files = {path: _content(archive, member) for path, member in members.items()}
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError, OverflowError):
        raise RulesError(fault("revisions.bad-pack", Place(name))) from None
    for top in ("", *{path.partition("/")[0] + "/" for path in files}):
        if top + HEADER in files and all(path.startswith(top) for path in files):
            return {path.removeprefix(top): data for path, data in files.items()}
    raise RulesError(fault("revisions.no-header", Place(name), file=HEADER))


def _members(archive: zipfile.ZipFile, place: Place) -> dict[str, zipfile.ZipInfo]:
    listed = archive.infolist()
    if len(listed) > limits.PACK_FILES or sum(each.file_size for each in listed) > limits.PACK_BYTES:
        raise RulesError(fault("revisions.too-large", place, files=limits.PACK_FILES, size=limits.PACK_BYTES // 2**20))
    members, taken = {}, set()
    for member in listed:
        path = _name_of(member).replace("\\", "/")
        parts, key = path.removesuffix("/").split("/"), unicodedata.normalize("NFC", path).casefold()
        is_plain = stat.S_IFMT(member.external_attr >> 16) in (0, stat.S_IFREG, stat.S_IFDIR)
        if not is_plain or key in taken or len(parts) > _DEEPEST or any(map(_UNSAFE_PART.fullmatch, parts)):
            raise RulesError(fault("revisions.unsafe-name", place, name=shortened(path, 200)))
        # Only these two can be unpacked a little at a time.
        if member.flag_bits & _ENCRYPTED or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise RulesError(fault("revisions.bad-pack", place))
        taken.add(key)
        if not path.endswith("/") and parts[0] != "__MACOSX":
            members[path] = member
    return members


def _name_of(member: zipfile.ZipInfo) -> str:
    """Windows writes names in the system's code page, and does not say so."""
    for encoding in () if member.flag_bits & _UTF8_NAME else ("utf-8", "gb18030"):
        with suppress(UnicodeError):
            return member.filename.encode("cp437").decode(encoding)
    return member.filename


def _content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than the size that it declares, whatever it would unpack to."""
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def unpacked(pack: Path) -> Path:
    """A folder with just the pack's files. It is in the cache, so that the set is compiled only once."""
    try:
        content = read_bytes(pack, 2 * limits.PACK_BYTES)
    except MetruleError as error:
        raise RulesError(*error.faults) from None
    files = pack_files(content, str(pack))
    folder = cache_path(UNPACKED + hashlib.sha256(content).hexdigest()[:24])
    with suppress(OSError, MetruleError):
        if _files_in(folder) != files:
            write_folder(folder, files)
        return folder
    folder = Path(tempfile.mkdtemp(prefix=UNPACKED))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    write_folder(folder, files)
    return folder


def _files_in(folder: Path) -> dict[str, bytes]:
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
