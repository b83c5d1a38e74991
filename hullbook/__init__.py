"""Settings, URLs, the Celery app and the command line. Importing this package starts nothing."""
