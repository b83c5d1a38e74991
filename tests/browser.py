"""A real browser on a live server."""

import os
import re
import shutil
from urllib.parse import urlsplit

import pytest

_OWN_HOSTS = ("localhost", "127.0.0.1", None)


def serious_findings(page):
    """What axe-core finds serious or critical on the page as it stands."""
    from axe_playwright_python.sync_playwright import Axe

    return [
        f"{page.url}: {found['id']}: {found['nodes'][0]['html'][:200]}"
        for found in Axe().run(page).response["violations"]
        if found["impact"] in ("serious", "critical")
    ]


@pytest.fixture(scope="session")
def chromium_path():
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if path is None:
        reason = "Browser tests need Chromium on PATH (on Debian: apt-get install chromium)."
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
    return path


@pytest.fixture
def page(chromium_path, live_server, monkeypatch):
    """A page on the live server. A script error, a breach of its policy or an outside request fails the test."""
    from playwright.sync_api import sync_playwright

    # Playwright keeps an event loop running in this thread, which Django would take for asynchronous code.
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path, args=["--disable-gpu", "--disable-quic"])
        page = browser.new_context(base_url=live_server.url, locale="en-GB").new_page()
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda said: "Content Security Policy" in said.text and errors.append(said.text))
        page.on("request", lambda sent: urlsplit(sent.url).hostname in _OWN_HOSTS or errors.append(sent.url))
        yield page
        browser.close()
        # Django keeps a separate connection for code under the loop, which would hold the test database open.
        from django.db import connections

        connections.close_all()
    assert not errors


@pytest.fixture
def sign_in(page):
    """sign_in(user): go through the sign-in page."""
    from tests.conftest import PASSWORD

    def go(user):
        page.goto("/login/")
        page.get_by_label("User name or email address").fill(user.username)
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("heading", name=re.compile("^(Fleet|Work list)$")).wait_for()

    return go
