"""Opening an archive up, and putting it together again with digests that fit."""

import hashlib
import io
import json
import zipfile


class Opened:
    def __init__(self, data):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            self.entries = {name: archive.read(name) for name in archive.namelist()}
        self.manifest = json.loads(self.entries.pop("manifest.json"))

    def rows(self, label):
        columns = self.manifest["tables"][label]["columns"]
        lines = self.entries[f"tables/{label}.jsonl"].splitlines()
        return [dict(zip(columns, json.loads(line), strict=True)) for line in lines]

    def put(self, label, rows):
        self.manifest["tables"][label] |= {"rows": len(rows), **({"columns": list(rows[0])} if rows else {})}
        self.entries[f"tables/{label}.jsonl"] = "".join(json.dumps(list(row.values())) + "\n" for row in rows).encode()

    def change(self, label, **values):
        self.put(label, [row | values for row in self.rows(label)])

    def drop(self, label):
        del self.manifest["tables"][label], self.entries[f"tables/{label}.jsonl"]

    def packed(self, *, mend_digests=True):
        if mend_digests:
            self.manifest["sha256"] = {name: hashlib.sha256(data).hexdigest() for name, data in self.entries.items()}
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in (self.entries | {"manifest.json": json.dumps(self.manifest)}).items():
                archive.writestr(name, data)
        return file.getvalue()
