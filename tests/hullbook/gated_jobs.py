"""The `hullbook` command with one more kind of job, which waits until a file named `go` appears.

It also takes `enqueue`, `store`, `sweep` and `state`, to work on jobs from another process.
"""

import sys
import time
from pathlib import Path

from hullbook import cli, startup


def main():
    startup.start_django()
    startup.migrate()
    from fleet.jobs.models import Job
    from fleet.jobs.services import job_enqueue, job_handler, jobs_sweep

    @job_handler("test.gated")
    def wait_for_the_gate(job):
        Path(f"attempt-{job.attempts}").touch()
        while not Path("go").exists():
            time.sleep(0.05)

    match sys.argv[1]:
        case "enqueue":
            job_enqueue(kind="test.gated")
        case "store":
            Job.objects.create(kind="test.unknown", attempts=2)
        case "sweep":
            jobs_sweep(everything=True)
        case "state":
            job = Job.objects.latest("id")
            print(job.status, job.attempts)
        case _:
            sys.exit(cli.main())


if __name__ == "__main__":
    main()
