from fleet.jobs.models import Job
from fleet.jobs.services import job_handler
from surveys.repair_plans.models import RepairPlan
from surveys.repair_plans.proposing import propose
from surveys.repair_plans.services import PROPOSE_JOB


@job_handler(PROPOSE_JOB)
def make_proposal(job: Job) -> None:
    """A later job for the same plan has the last word."""
    current = RepairPlan.objects.filter(pk=job.arguments["plan"], job=job)
    if plan := current.first():
        current.update(proposal=propose(plan))
