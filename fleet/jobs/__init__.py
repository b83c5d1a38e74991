"""Work done in the background. A job is a row; Celery carries only its id, to wake a worker."""
