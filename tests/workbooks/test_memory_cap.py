"""Files past a limit are refused by a process that is not allowed the memory to hold them."""

import io
import subprocess
import sys
import zipfile

import pytest

from tests.workbooks.files import ods, ods_row, unzipped, xlsx

MB = 1024 * 1024
# The cap is on top of what Python and its libraries have mapped before the file is opened.
READER = """
import pathlib, resource, sys
from workbooks import Refused, read_workbook
mapped = int(pathlib.Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (mapped + 100 * 2**20,) * 2)
try:
    read_workbook(pathlib.Path(sys.argv[1]).read_bytes())
except Refused as refusal:
    print(refusal)
"""


def padded(megabytes, declared_bytes=None):
    """A workbook whose sheet ends in that many spaces."""
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in unzipped(xlsx('<row r="1"><c r="A1"><v>1</v></c></row>')).items():
            with archive.open(name, "w") as part:
                part.write(content)
                for _ in range(megabytes if "worksheets/" in name else 0):
                    part.write(b" " * MB)
            if declared_bytes and "worksheets/" in name:
                archive.getinfo(name).file_size = declared_bytes
    return buffer.getvalue()


@pytest.mark.skipif(sys.platform != "linux", reason="The cap is set from /proc.")
@pytest.mark.parametrize(
    ("make", "says"),
    [
        pytest.param(lambda: b"1,2\n" * (51 * MB // 4), "larger than the limit of 50 MB", id="oversized"),
        pytest.param(lambda: padded(401), "more than the limit of 400 MB", id="too large unpacked"),
        pytest.param(lambda: padded(150), "more than 200 times its size", id="over-compressed"),
        pytest.param(lambda: padded(150, declared_bytes=2000), "damaged", id="false size"),
        pytest.param(lambda: ods(ods_row(1_000_000, 16_000)), "limit of 8,000,000 cells", id="repeated cells"),
    ],
)
def test_refused_within_100_mb(make, says, tmp_path):
    (path := tmp_path / "file").write_bytes(make())
    done = subprocess.run([sys.executable, "-c", READER, path], capture_output=True, text=True, check=False)
    assert says in done.stdout, done.stderr
