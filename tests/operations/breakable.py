"""Servers and disks that belong to one test, and that it may therefore break."""

import os
import shutil
import socket
import subprocess
import threading
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psycopg
import pytest

from tests.servers import wait_until


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def _wait_for_port(process, port):
    def listening():
        assert process.poll() is None, f"{process.args} stopped."
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    wait_until(listening, f"port {port}")


class OwnRedis:
    """It keeps nothing on disk, so it always starts empty."""

    def __init__(self, folder):
        if not shutil.which("redis-server"):
            pytest.skip("It needs redis-server on PATH.")
        self.folder, self.port = folder, free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", "", "--appendonly", "no"]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        _wait_for_port(self.process, self.port)

    def kill(self):
        self.process.kill()
        self.process.wait()

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *exception):
        self.kill()


@contextmanager
def own_postgresql(disk=None):
    """A new cluster, as its port. Its tables are on `disk` if one is given, and its write-ahead log never is."""
    found = [shutil.which("initdb"), *sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True)]
    if not (initdb := next(filter(None, found), None)):
        pytest.skip("It needs PostgreSQL's initdb.")
    who = {"user": "nobody"} if os.geteuid() == 0 else {}  # PostgreSQL does not run as root.
    with TemporaryDirectory() as folder:
        data, port = Path(disk or folder) / "cluster", free_port()
        data.mkdir()
        for path in (folder, data) if who else ():
            shutil.chown(path, "nobody")
        options = ["--no-sync", "--auth=trust", "--username=hullbook", "--encoding=UTF8", "--no-locale"]
        make = [initdb, *options, f"--waldir={folder}/log", data]
        subprocess.run(make, check=True, stdout=subprocess.DEVNULL, cwd=folder, **who)
        run = [Path(initdb).resolve().with_name("postgres"), "-D", data, "-F", "-h127.0.0.1", f"-p{port}", "-k", ""]
        server = subprocess.Popen(run, stderr=subprocess.DEVNULL, cwd=folder, **who)

        def ready():
            assert server.poll() is None, "PostgreSQL stopped."
            with suppress(psycopg.OperationalError), psycopg.connect(postgresql_url(port)):
                return True

        try:
            wait_until(ready, "PostgreSQL")
            yield port
        finally:
            server.send_signal(3)  # SIGQUIT: at once, with no checkpoint.
            server.wait()


def postgresql_url(port):
    return f"postgresql://hullbook@127.0.0.1:{port}/postgres"


class Relay:
    """Passes connections on to a port of the loopback interface, except while it is cut."""

    def __init__(self, target):
        self._target, self._open, self._is_cut, self._lock = target, set(), False, threading.Lock()
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]

    @contextmanager
    def cut(self):
        with self._lock:
            self._is_cut = True
            for end in self._open.copy():
                _hang_up(end)
        try:
            yield
        finally:
            self._is_cut = False

    def _accept(self):
        with suppress(OSError):
            while client := self._listener.accept()[0]:
                with self._lock:
                    if self._is_cut:
                        client.close()
                        continue
                    server = socket.create_connection(("127.0.0.1", self._target))
                    self._open |= {client, server}
                threading.Thread(target=self._relay, args=(client, server), daemon=True).start()

    def _relay(self, client, server):
        with client, server:
            back = threading.Thread(target=_pump, args=(server, client), daemon=True)
            back.start()
            _pump(client, server)
            back.join()
            with self._lock:
                self._open -= {client, server}

    def __enter__(self):
        threading.Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *exception):
        with self._listener, self.cut():
            _hang_up(self._listener)


def _pump(source, sink):
    with suppress(OSError):
        sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        while data := source.recv(2**16):
            sink.sendall(data)
    _hang_up(sink)


def _hang_up(end):
    with suppress(OSError):
        end.shutdown(socket.SHUT_RDWR)


@contextmanager
def small_disk(megabytes):
    """A tmpfs of that size, as its folder."""
    with TemporaryDirectory() as folder:
        command = ["mount", "-t", "tmpfs", "-o", f"size={megabytes}m", "tmpfs", folder]
        if subprocess.run(command, capture_output=True).returncode:
            pytest.skip("It needs the right to mount a tmpfs.")
        try:
            yield Path(folder)
        finally:
            subprocess.run(["umount", "--lazy", folder], check=True)
