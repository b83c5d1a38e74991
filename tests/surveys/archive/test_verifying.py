import hashlib

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from fleet.documents.models import Letterhead
from surveys.archive.verifying import verify_installation


def test_what_is_missing_or_altered_is_named(paper, ship, society):
    paper.issue()
    assert verify_installation().faults == []
    report, kept, summary = ship.gauging_reports.get(), ship.files.get(), ship.summaries.get()
    default_storage.delete(report.file.name)
    for name in (kept.file.name, summary.pdf.name):
        default_storage.delete(name)
        default_storage.save(name, ContentFile(b"forged"))
    ship.summaries.update(sha256=hashlib.sha256(b"forged").hexdigest())
    Letterhead.objects.create(society=society, logo=b"no picture")
    assert {(fault.problem, fault.what) for fault in verify_installation().faults} == {
        ("missing", f"report “{report}” of Test Tanker"),
        ("altered", "kept file “table.csv” of Test Tanker"),
        ("altered", f"summary “{summary}” of Test Tanker"),
        ("unreadable", "Letterhead of Test Register"),
    }
