"""The real settings, on a throw-away data folder. DATABASE_URL and REDIS_URL are honoured."""

import atexit
import os
import shutil
import tempfile

for _name in [name for name in os.environ if name.startswith("HULLBOOK_")]:
    del os.environ[_name]
os.environ["HULLBOOK_DATA_DIR"] = tempfile.mkdtemp(prefix="hullbook-test-")
atexit.register(shutil.rmtree, os.environ["HULLBOOK_DATA_DIR"], ignore_errors=True)

from hullbook.settings import *  # noqa: E402, F403
from hullbook.settings import DATA_DIR, DATABASES  # noqa: E402

DATABASES["default"]["CONN_MAX_AGE"] = 0
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, as in production: the live server's threads would have to share one connection to a database in memory.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
else:
    DATABASES["default"]["TEST"] = {"NAME": f"test_hullbook_{os.getpid()}"}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
CELERY_TASK_ALWAYS_EAGER = True
API_RATE = 0  # Tests share user ids, and stop the clock.
EMAIL_HOST = "mail.example.org"  # Never contacted: Django's test runner keeps mail in memory.
